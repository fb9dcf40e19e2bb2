format: 1
id: interlace/cursor-parity
about: The HD6845R shows a cursor on lines 2 to 5 only in the field of R10's line.
parts: [hd6845r]
rules: [interlace.cursor-parity]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 1, r7: 3, r8: 3, r9: 7, r10: 2, r11: 5,
            r15: 2}
steps:
  - expect:
      ra:     "1*8      3*8      5*8      7*8"
      cursor: "________ ________ ________ ________"
  - skip: 96
  - expect:
      ra:     "0*8      2*8      4*8      6*8"
      cursor: "________ __#_____ __#_____ ________"
