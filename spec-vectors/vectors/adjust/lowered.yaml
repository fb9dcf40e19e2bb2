format: 1
id: adjust/lowered
about: R5 lowered to a count still to come shortens the adjust.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [adjust.lines, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 19400, signal: de, value: 1, gap: 184, skip: 607}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 6, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 532
  - write: {r5: 4}                              # adjust line 1, before column 4
  - expect: {de: "    ____________"}            # adjust line 1, from column 4
  - expect: {de: "________________", times: 2}  # adjust lines 2 to 3
  - expect: {de: "########"}                    # frame 1, row 0, line 0
  #               ^ column 0, adjust.lines: R5 more lines follow the last row. Without the write to
  #                 R5, DE would be low.
