format: 1
id: cursor/end-unreachable
about: A cursor whose end line is beyond R9 stops with the row, and does not wrap to the top.
parts: [hd6845s, um6845r, sy6845r, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
        ams40489, ams40226, vl6845]
rules: [cursor.end-unreachable]
grade: datasheet
weaker:
  measured: [hd6845s]
  assumed: [hd6845r, sy6545-1, r6545, r6545-1, mos6545-1, ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 5400, signal: de, value: 1, gap: 36, skip: 127}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 3, r10: 2, r11: 5, r15: 2}
steps:
  - expect: {cursor: "________", times: 2}   # row 0, lines 0 to 1
  - expect: {cursor: "__#_____", times: 2}   # row 0, lines 2 to 3
  - expect: {cursor: "________", times: 12}  # rows 1 to 3
  - expect: {cursor: "________"}             # frame 1, row 0, line 0
  #                     ^ column 2, cursor.end-unreachable: A cursor whose end line is beyond R9
  #                       stops with the row. On the mc6845, CURSOR would be high.
  - expect: {cursor: "________"}             # frame 1, row 0, line 1
  - expect: {cursor: "__#_____", times: 2}   # frame 1, row 0, lines 2 to 3
  - expect: {cursor: "________", times: 12}  # frame 1, rows 1 to 3
