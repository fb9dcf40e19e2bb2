format: 1
id: interlace/field-order-less-one
about: In interlaced video VSYNC starts in row R7, late in the field of even lines.
parts: [um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, r6545]
rules: [interlace.field-order]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, r6545]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 1, r7: 3, r8: 3, r9: 3}
steps:
  - expect:
      ra:    "1*8 .*184"
      vsync: "_*48 #*16 .*112 _*16"
  - expect:
      ra:    "0*8 .*184"
      vsync: "_*51 . #*16 .*112 _*12"
