format: 1
id: cursor/off
about: Cursor mode 01 shows no cursor in any of 33 frames.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [cursor.off]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r10: 0x20, r11: 1, r15: 2}
steps:
  - expect: {cursor: "________"}              # row 0, line 0
  #                   ^ column 0, cursor.off: Cursor mode 01 shows no cursor.
  - expect: {cursor: "________", times: 263}  # row 0, line 1 to frame 32, row 3, line 1
