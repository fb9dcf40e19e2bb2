format: 1
id: cursor/one-line
about: R10 = R11 gives a cursor of one line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [cursor.lines]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 3, r10: 2, r11: 2, r15: 2}
steps:
  - expect:
      cursor: "________ ________ __#_____ ________ _*96"
      times: 2
