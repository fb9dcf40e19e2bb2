format: 1
id: display/rows-85
about: R6's bits 0, 2, 4 and 6 show 85 rows.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3700, signal: de, value: 1, gap: 64, skip: 799}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 99, r6: 0x55, r7: 90}
steps:
  - expect: {de: "####____", times: 85}  # rows 0 to 84
  - expect: {de: "________"}             # row 85, line 0
  #               ^ column 0, display.rows: Only a frame's first R6 rows are displayed. Starting
  #                 from R6 = 86, DE would be high.
  - expect: {de: "________", times: 14}  # rows 86 to 99
  - expect: {de: "####____", times: 85}  # frame 1, rows 0 to 84
  - expect: {de: "________", times: 15}  # frame 1, rows 85 to 99
