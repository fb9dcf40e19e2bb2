format: 1
id: display/one-row
about: R6 = 1 shows every line of one row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 5400, signal: de, value: 1, gap: 52, skip: 127}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 1, r7: 3, r9: 3}
steps:
  - expect: {de: "####____", times: 4}   # row 0
  - expect: {de: "________"}             # row 1, line 0
  #               ^ column 0, display.rows: Only a frame's first R6 rows are displayed. Starting
  #                 from R6 = 2, DE would be high.
  - expect: {de: "________", times: 11}  # row 1, line 1 to row 3, line 3
  - expect: {de: "####____", times: 4}   # frame 1, row 0
  - expect: {de: "________", times: 12}  # frame 1, rows 1 to 3
