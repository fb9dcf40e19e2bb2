format: 1
id: interlace/after-reset
about: Reset in the field of even lines is followed by the field of odd lines.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, r6545]
rules: [interlace.first-field]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 3}
steps:
  - skip: 68
  - res: 1
  - skip: 8
  - res: 0
  - expect:
      ra: "1*8 3*8"
