format: 1
id: cursor/address-2aaa
about: The odd bits of R14 and R15 are compared with MA.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [cursor.position]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r11: 1, r12: 0x2A, r13: 0xA8,
            r14: 0x2A, r15: 0xAA}
steps:
  - expect: {cursor: "__#_____"}            # row 0, line 0
  #                     ^ column 2, cursor.position: CURSOR is high only while MA equals R14 and
  #                       R15. Starting from R14 = 0x2B, CURSOR would be low.
  - expect: {cursor: "__#_____"}            # row 0, line 1
  - expect: {cursor: "________", times: 6}  # rows 1 to 3
