format: 1
id: interlace/cursor-row-pairs
about: A part that counts pairs of rows shows its cursor in both fields.
parts: [mc6845, sy6545-1]
rules: [interlace.cursor]
grade: datasheet
weaker:
  assumed: [mc6845]
origin: derived
start: [{settle: 9800, signal: de, value: 1, gap: 136, skip: 519}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 7, r10: 2, r11: 5,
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
      cursor: "__#_____"
  - expect:  # row 0, line 7
      ra:     "7*8"
      cursor: "________"
  - skip: 224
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
