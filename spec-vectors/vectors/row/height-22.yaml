format: 1
id: row/height-22
about: R9's bits 0, 2 and 4 give rows of 22 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [row.height]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 0x15}
steps:
  - skip: 120
  - expect:
      ra: "15*8 16*8 17*8 18*8 19*8 20*8 21*8 0*8 1*8"
