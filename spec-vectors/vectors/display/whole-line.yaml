format: 1
id: display/whole-line
about: With R1 = R0 + 1 DE stays high from line to line.
parts: [um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
        ams40489, ams40226, vl6845]
rules: [display.whole-line]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 1, skip: 63}]
registers: {r0: 7, r1: 8, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "########"}            # row 0, line 0
  #                      ^ column 7, display.whole-line: If R1 is never met, the whole line is
  #                        displayed. Starting from R1 = 7, DE would be low.
  - expect: {de: "########", times: 3}  # row 0, line 1 to row 1, line 1
  - expect: {de: "________", times: 4}  # rows 2 to 3
  - expect: {de: "########", times: 4}  # frame 1, rows 0 to 1
  - expect: {de: "________", times: 4}  # frame 1, rows 2 to 3
