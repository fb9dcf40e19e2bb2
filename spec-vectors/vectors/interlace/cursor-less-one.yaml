format: 1
id: interlace/cursor-less-one
about: In interlaced video a cursor on lines 2 to 5 shows on 3 and 5 in one field, and on 2 and 4 in
  the next.
parts: [um6845r, sy6845r, mc6845-1, um6845e, sy6845e, r6545]
rules: [interlace.cursor]
grade: datasheet
weaker:
  assumed: [mc6845-1, r6545]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 7, r10: 2, r11: 5,
            r15: 2}
steps:
  - expect:
      ra:     "1*8      3*8      5*8      7*8"
      cursor: "________ __#_____ __#_____ ________"
  - skip: 96
  - expect:
      ra:     "0*8      2*8      4*8      6*8"
      cursor: "________ __#_____ __#_____ ________"
