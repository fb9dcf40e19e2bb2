format: 1
id: display/rows
about: R6 = 3 shows three rows of five.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3300, signal: de, value: 1, gap: 20, skip: 79}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 4, r6: 3, r7: 4, r9: 1}
steps:
  - expect: {de: "####____", times: 6}  # rows 0 to 2
  - expect: {de: "________"}            # row 3, line 0
  #               ^ column 0, display.rows: Only a frame's first R6 rows are displayed. Starting
  #                 from R6 = 4, DE would be high.
  - expect: {de: "________", times: 3}  # row 3, line 1 to row 4, line 1
  - expect: {de: "####____", times: 6}  # frame 1, rows 0 to 2
  - expect: {de: "________", times: 4}  # frame 1, rows 3 to 4
