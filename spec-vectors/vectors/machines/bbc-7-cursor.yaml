format: 1
id: machines/bbc-7-cursor
about: BBC mode 7, with the blink turned off, has a cursor two clocks late on line 19 of one field
  and line 18 of the next.
parts: [hd6845s]
rules: [interlace.cursor, skew.cursor]
grade: datasheet
origin: derived
registers: {r0: 0x3F, r1: 0x28, r2: 0x33, r3: 0x24, r4: 0x1E, r5: 2, r6: 0x19, r7: 0x1B, r8: 0x93,
            r9: 0x12, r10: 0x12, r11: 0x13}
steps:
  - skip: 64
  - expect:
      cursor: "_*512 __#_ _*60"
  - skip: 19392
  - expect:
      cursor: "_*512 __#_ _*60"
