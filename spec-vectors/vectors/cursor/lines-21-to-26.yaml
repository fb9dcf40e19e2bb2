format: 1
id: cursor/lines-21-to-26
about: R10's even bits and R11's odd bits give a cursor on lines 21 to 26.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [cursor.lines]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 35900, signal: de, value: 1, gap: 260, skip: 1023}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 31, r10: 0x15, r11: 0x1A,
            r15: 2}
steps:
  - expect: {cursor: "________", times: 21}  # row 0, lines 0 to 20
  - expect: {cursor: "__#_____"}             # row 0, line 21
  #                     ^ column 2, cursor.lines: The cursor covers the lines from R10 to R11, both
  #                       included. Starting from R10 = 0x16, CURSOR would be low.
  - expect: {cursor: "__#_____", times: 5}   # row 0, lines 22 to 26
  - expect: {cursor: "________", times: 5}   # row 0, lines 27 to 31
