format: 1
id: interlace/extra-line-ra
about: On the MC6845 RA goes on counting from the adjust into the extra line.
parts: [mc6845]
rules: [interlace.blank-lines]
grade: measured
origin: derived
start: [{settle: 5500, signal: de, value: 1, gap: 88, skip: 295}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 2, r6: 2, r7: 3, r8: 1, r9: 3}
steps:
  # A field of 18 lines, and the four rows of the next.
  - skip: 272
  - expect: {ra: "0*8"}  # frame 1, adjust line 0
  - expect: {ra: "1*8"}  # frame 1, adjust line 1
  - expect: {ra: "2*8"}  # frame 1, adjust line 2
  #               ^ column 0, interlace.blank-lines: RA and the row count by the adjust's rules in
  #                 the extra line, and RA keeps to its field's lines in the adjust of interlaced
  #                 video, except on the gate arrays. Starting from R8 = 0, RA would be 0.
  - expect: {ra: "0*8"}  # frame 2, row 0, line 0
