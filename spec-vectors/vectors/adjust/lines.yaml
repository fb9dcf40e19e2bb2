format: 1
id: adjust/lines
about: R5 = 3 makes the frame three lines longer.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [adjust.lines]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 5500, signal: de, value: 1, gap: 48, skip: 151}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 3, r6: 2, r7: 3, r9: 3}
steps:
  # Two blank rows of 32 clocks, and three lines of 8.
  - expect: {de: "####____", times: 8}   # rows 0 to 1
  - expect: {de: "________", times: 11}  # row 2, line 0 to adjust line 2
  - expect: {de: "####____"}             # frame 1, row 0, line 0
  #               ^ column 0, adjust.lines: R5 more lines follow the last row. Starting from R5 = 4,
  #                 DE would be low.
  - expect: {de: "####____", times: 7}   # frame 1, row 0, line 1 to row 1, line 3
  - expect: {de: "________", times: 11}  # frame 1, row 2, line 0 to adjust line 2
