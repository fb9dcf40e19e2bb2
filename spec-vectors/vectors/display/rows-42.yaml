format: 1
id: display/rows-42
about: R6's bits 1, 3 and 5 show 42 rows.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 2900, signal: de, value: 1, gap: 36, skip: 399}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 49, r6: 0x2A, r7: 45}
steps:
  - expect: {de: "####____", times: 42}  # rows 0 to 41
  - expect: {de: "________"}             # row 42, line 0
  #               ^ column 0, display.rows: Only a frame's first R6 rows are displayed. Starting
  #                 from R6 = 43, DE would be high.
  - expect: {de: "________", times: 7}   # rows 43 to 49
  - expect: {de: "####____", times: 42}  # frame 1, rows 0 to 41
  - expect: {de: "________", times: 8}   # frame 1, rows 42 to 49
