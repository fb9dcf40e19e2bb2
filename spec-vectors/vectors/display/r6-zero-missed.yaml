format: 1
id: display/r6-zero-missed
about: R6 = 0 outside row 0 is missed like any other low value.
parts: [hd6845s, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [display.r6-missed]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, ams40489,
            ams40226, vl6845]
origin: derived
start: [{settle: 10700, signal: de, value: 1, gap: 72, skip: 319}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 4, r6: 3, r7: 4, r9: 3}
steps:
  - skip: 76
  - write: {r6: 0}                              # row 1, line 0, before column 12
  - expect: {de: "            ____"}            # row 1, line 0, from column 12
  - expect: {de: "########________"}            # row 1, line 1
  - expect: {de: "########____"}                # row 1, line 2
  - write: {r6: 3}                              # row 1, line 2, before column 12
  - expect: {de: "            ____"}            # row 1, line 2, from column 12
  - expect: {de: "########________", times: 5}  # row 1, line 3 to row 2, line 3
  - expect: {de: "________________"}            # row 3, line 0
  #               ^ column 0, display.r6-missed: R6 lowered below the row is missed, and the display
  #                 runs to the end of the frame. Without the latest write to R6, DE would be high.
