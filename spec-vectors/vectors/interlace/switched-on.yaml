format: 1
id: interlace/switched-on
about: Fields alternate even without interlace, so the second frame has the extra line if interlace
  is set during it.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226]
rules: [interlace.first-field]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 140
  - write: {r8: 1}
  - expect:
      de: "____ ########________*3 _*64 _*16 #*8"
