format: 1
id: frame/overrun-by-one
about: R4 set to the row just gone is missed.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [frame.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 4100, signal: de, value: 1, gap: 56, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3}
steps:
  - skip: 68
  - write: {r4: 3}                                # row 4, line 0, before column 4
  - expect: {de: "    ____________"}              # row 4, line 0, from column 4
  - expect: {de: "________________", times: 3}    # rows 5 to 7
  - expect: {de: "________________"}              # row 8, line 0
  #               ^ column 0, frame.overrun: R4 lowered below the row is missed: the row counts to
  #                 127, wraps, and meets R4 in the same frame. Without the write to R4, DE would be
  #                 high.
  - expect: {de: "________________", times: 118}  # rows 9 to 126
  - skip: 80
  - expect: {de: "########"}                      # frame 1, row 0, line 0
