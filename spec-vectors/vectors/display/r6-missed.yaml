format: 1
id: display/r6-missed
about: R6 lowered below the row is missed, so this frame is displayed to its end and the next for
  one row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.r6-missed]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, ams40489,
            ams40226, vl6845]
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 40, skip: 191}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 5, r6: 4, r7: 5, r9: 1}
steps:
  - skip: 76
  - write: {r6: 1}                              # row 2, line 0, before column 12
  - expect: {de: "            ____"}            # row 2, line 0, from column 12
  - expect: {de: "########________", times: 3}  # row 2, line 1 to row 3, line 1
  - expect: {de: "########________"}            # row 4, line 0
  #               ^ column 0, display.r6-missed: R6 lowered below the row is missed, and the display
  #                 runs to the end of the frame. Without the write to R6, DE would be low.
  - expect: {de: "########________", times: 5}  # row 4, line 1 to frame 1, row 0, line 1
  - expect: {de: "________________", times: 2}  # frame 1, row 1
