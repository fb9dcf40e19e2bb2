format: 1
id: interlace/row-pairs-fixed-vsync
about: In interlaced video the MC6845 starts VSYNC in row 4 for R7 = 2, late in the field of even
  lines.
parts: [mc6845]
rules: [interlace.field-order, interlace.row-pairs]
grade: measured
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x01, r4: 7, r6: 1, r7: 2, r8: 3, r9: 3}
steps:
  - expect:
      ra:    "1*8 .*248"
      vsync: "_*64 #*16 .*112 _*64"
  - expect:
      ra:    "0*8 .*248"
      vsync: "_*67 . #*16 .*112 _*60"
