format: 1
id: machines/bbc-7-cursor
about: BBC mode 7, with the blink turned off, has a cursor two clocks late on line 19 of one field
  and line 18 of the next.
parts: [hd6845s, vl6845]
rules: [interlace.cursor, skew.cursor]
grade: datasheet
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 202000, signal: de, value: 1, gap: 4024, skip: 39998}]
registers: {r0: 0x3F, r1: 0x28, r2: 0x33, r3: 0x24, r4: 0x1E, r5: 2, r6: 0x19, r7: 0x1B, r8: 0x93,
            r9: 0x12, r10: 0x12, r11: 0x13}
steps:
  - skip: 64
  - expect: {cursor: "_*64", times: 8}  # row 0, lines 3 to 17
  - expect: {cursor: "_*2 # _*61"}      # row 0, line 19
  - skip: 19392
  - expect: {cursor: "_*64", times: 8}  # frame 1, row 0, lines 2 to 16
  - expect: {cursor: "_*2 # _*61"}      # frame 1, row 0, line 18
  #                       ^ column 2, interlace.cursor: In interlaced video the cursor covers those
  #                         of the lines from R10 to R11 that each field shows. Starting from R10 =
  #                         0x13, CURSOR would be low.
