format: 1
id: interlace/one-row-fields
about: With R4 = R6 = 0, fields of four and five lines alternate.
parts: [hd6845s, mc6845]
rules: [interlace.r6-corner]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r7: 3, r8: 1, r9: 3}
steps:
  - expect:
      ra: "0*8 1*8 2*8 3*8 0*8 1*8 2*8 3*8 0*8"
      times: 2
