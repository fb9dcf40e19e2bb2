format: 1
id: interlace/cursor-less-two
about: In interlaced video a cursor on lines 2 to 4 shows on 3 in one field, and on 2 and 4 in the
  next.
parts: [hd6845s, ams40489, ams40226, vl6845]
rules: [interlace.cursor]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 8500, signal: de, value: 1, gap: 72, skip: 263}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 6, r10: 2, r11: 4,
            r15: 2}
steps:
  - expect:  # row 0, line 0
      ra:     "1*8"
      cursor: "________"
  - expect:  # row 0, line 3
      ra:     "3*8"
      cursor: "__#_____"
  - expect:  # row 0, line 5
      ra:     "5*8"
      cursor: "__._____"
  - expect:  # row 0, line 7
      ra:     "7*8"
      cursor: "________"
  - skip: 96
  - expect:  # frame 1, row 0, line 0
      ra:     "0*8"
      cursor: "________"
  - expect:  # frame 1, row 0, line 2
      ra:     "2*8"
      cursor: "__#_____"
  #              ^ column 2, interlace.cursor: In interlaced video the cursor covers those of the
  #                lines from R10 to R11 that each field shows. Starting from R10 = 0x03, CURSOR
  #                would be low.
  - expect:  # frame 1, row 0, line 4
      ra:     "4*8"
      cursor: "__#_____"
  - expect:  # frame 1, row 0, line 6
      ra:     "6*8"
      cursor: "________"
