format: 1
id: cursor/lines-10-to-21
about: R10's odd bits and R11's even bits give a cursor on lines 10 to 21.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [cursor.lines]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 35900, signal: de, value: 1, gap: 260, skip: 1023}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 31, r10: 0x0A, r11: 0x15,
            r15: 2}
steps:
  - expect: {cursor: "________", times: 10}  # row 0, lines 0 to 9
  - expect: {cursor: "__#_____"}             # row 0, line 10
  #                     ^ column 2, cursor.lines: The cursor covers the lines from R10 to R11, both
  #                       included. Starting from R10 = 0x0B, CURSOR would be low.
  - expect: {cursor: "__#_____", times: 11}  # row 0, lines 11 to 21
  - expect: {cursor: "________", times: 10}  # row 0, lines 22 to 31
