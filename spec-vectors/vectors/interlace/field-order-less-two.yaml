format: 1
id: interlace/field-order-less-two
about: In interlaced video VSYNC starts in row R7, late in the field of even lines.
parts: [hd6845s, ams40489, ams40226]
rules: [interlace.field-order]
grade: measured
weaker:
  assumed: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - expect:
      ra:    "1*8 .*184"
      vsync: "_*48 #*16 _*128"
  - expect:
      ra:    "0*8 .*184"
      vsync: "_*51 . #*15 . _*124"
