format: 1
id: frame/lowered
about: R4 lowered to a row still to come makes that frame shorter.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [frame.rows, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1]
origin: derived
start: [{settle: 6400, signal: de, value: 1, gap: 104, skip: 255}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 52
  - write: {r4: 3}                              # row 1, line 1, before column 4
  - expect: {de: "    ####________"}            # row 1, line 1, from column 4
  - expect: {de: "________________", times: 4}  # rows 2 to 3
  - expect: {de: "########"}                    # frame 1, row 0, line 0
  #               ^ column 0, frame.rows: A frame has R4 + 1 rows. Without the write to R4, DE would
  #                 be low.
