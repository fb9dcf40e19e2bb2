format: 1
id: cursor/reshaped
about: New start and end lines apply within the same row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [cursor.reshaped]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 3, r10: 3, r11: 3, r15: 2}
steps:
  - expect:
      cursor: "_*12"
  - write: {r10: 1, r11: 2}
  - expect:
      cursor: "____ __#_____________*2 _*16"
