format: 1
id: interlace/vsync-fixed-width
about: The late VSYNC still lasts 16 lines.
parts: [um6845r, sy6845r, mc6845, hd6845r]
rules: [interlace.vsync-delay, vsync.fixed-width]
grade: datasheet
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - expect:
      vsync: "_*48 #*128 _*16"
  - expect:
      vsync: "_*51 . #*127 . _*12"
