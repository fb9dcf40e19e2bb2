format: 1
id: vsync/fixed-width
about: VSYNC lasts 16 lines although R3's high bits say 15.
parts: [um6845r, sy6845r, mc6845, hd6845r]
rules: [vsync.fixed-width]
grade: datasheet
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0xF1, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      vsync: "_*48 #*128 _*16"
      times: 2
