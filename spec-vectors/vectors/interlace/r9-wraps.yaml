format: 1
id: interlace/r9-wraps
about: In interlaced video R9 = 31 asks for 33 lines, and the row's last line wraps to 0.
parts: [hd6845s]
rules: [interlace.odd-height]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 31}
steps:
  - skip: 112
  - expect:
      ma: "0..3 .... 0..3 .... 4..7 .... 8..11"
      ra: "29*8      31*8      0*8       1*4"
