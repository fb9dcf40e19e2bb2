format: 1
id: interlace/odd-height-rounds-up
about: The HD6845R rounds rows of three lines up to four.
parts: [hd6845r]
rules: [interlace.odd-height]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - expect:
      ra: "1*8 3*8"
      times: 4
  - expect:
      ra: "0*8 2*8"
      times: 4
