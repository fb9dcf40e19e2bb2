format: 1
id: interlace/cursor-row-pairs
about: A part that counts pairs of rows shows its cursor in both fields.
parts: [mc6845, sy6545-1]
rules: [interlace.cursor]
grade: datasheet
weaker:
  assumed: [mc6845]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 7, r10: 2, r11: 5,
            r15: 2}
steps:
  - expect:
      ra:     "1*8      3*8      5*8      7*8"
      cursor: "________ __#_____ __#_____ ________"
  - skip: 224
  - expect:
      ra:     "0*8      2*8      4*8      6*8"
      cursor: "________ __#_____ __#_____ ________"
