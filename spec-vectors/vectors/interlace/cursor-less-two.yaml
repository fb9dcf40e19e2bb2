format: 1
id: interlace/cursor-less-two
about: In interlaced video a cursor on lines 2 to 4 shows on 3 in one field, and on 2 and 4 in the
  next.
parts: [hd6845s, ams40489, ams40226]
rules: [interlace.cursor]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 6, r10: 2, r11: 4,
            r15: 2}
steps:
  - expect:
      ra:     "1*8      3*8      5*8      7*8"
      cursor: "________ __#_____ __._____ ________"
  - skip: 96
  - expect:
      ra:     "0*8      2*8      4*8      6*8"
      cursor: "________ __#_____ __#_____ ________"
