format: 1
id: interlace/row-pairs-vsync
about: In interlaced video the SY6545-1 starts VSYNC in row 4 for R7 = 2, late in the field of even
  lines.
parts: [sy6545-1]
rules: [interlace.field-order, interlace.row-pairs]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 5, r6: 1, r7: 2, r8: 3, r9: 3}
steps:
  - expect:
      ra:    "1*8 .*184"
      vsync: "_*64 #*16 _*112"
  - expect:
      ra:    "0*8 .*184"
      vsync: "_*68 #*16 _*108"
