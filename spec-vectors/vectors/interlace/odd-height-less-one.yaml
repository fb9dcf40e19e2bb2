format: 1
id: interlace/odd-height-less-one
about: Rows of three lines give a field one line and two lines by turns.
parts: [um6845r, sy6845r, mc6845-1, um6845e, sy6845e, r6545]
rules: [interlace.odd-height]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - expect:
      ra: "1*8 0*8 2*8"
      times: 2
  - expect:
      ra: "0*8 2*8 1*8"
      times: 2
