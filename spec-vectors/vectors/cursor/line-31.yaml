format: 1
id: cursor/line-31
about: The cursor can sit on the last line of the tallest row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [cursor.lines]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 35900, signal: de, value: 1, gap: 260, skip: 1023}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 31, r10: 31, r11: 31, r15: 2}
steps:
  - expect: {cursor: "________", times: 30}  # row 0, lines 0 to 29
  - expect: {cursor: "________"}             # row 0, line 30
  #                     ^ column 2, cursor.lines: The cursor covers the lines from R10 to R11, both
  #                       included. Starting from R10 = 0x1E, CURSOR would be high.
  - expect: {cursor: "__#_____"}             # row 0, line 31
  - expect: {cursor: "________"}             # row 1, line 0
