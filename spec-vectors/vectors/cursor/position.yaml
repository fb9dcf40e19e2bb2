format: 1
id: cursor/position
about: A block cursor is high for one clock of each line of its row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [cursor.position, cursor.lines]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 5400, signal: de, value: 1, gap: 36, skip: 127}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 3, r11: 3, r15: 2}
steps:
  - expect: {cursor: "__#_____"}             # row 0, line 0
  #                     ^ column 2, cursor.position: CURSOR is high only while MA equals R14 and
  #                       R15. Starting from R14 = 0x01, CURSOR would be low.
  - expect: {cursor: "__#_____", times: 3}   # row 0, lines 1 to 3
  - expect: {cursor: "________", times: 12}  # rows 1 to 3
  - expect: {cursor: "__#_____", times: 4}   # frame 1, row 0
  - expect: {cursor: "________", times: 12}  # frame 1, rows 1 to 3
