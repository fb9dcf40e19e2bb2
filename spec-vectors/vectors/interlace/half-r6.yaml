format: 1
id: interlace/half-r6
about: In interlaced video the HD6845R shows four rows for R6 = 2, and still has twelve for R4 = 11.
parts: [hd6845r]
rules: [interlace.half-r6]
grade: datasheet
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 5, r8: 3, r9: 3}
steps:
  - expect:
      de: "####____*8 _*128"
      times: 2
