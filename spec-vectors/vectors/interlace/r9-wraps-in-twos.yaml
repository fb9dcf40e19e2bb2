format: 1
id: interlace/r9-wraps-in-twos
about: On the VL6845 an R9 of 31 ends the odd field's first row at line 31, and gives the next row
  the even lines.
parts: [vl6845]
rules: [interlace.r9-wraps]
grade: assumed
origin: derived
start: [{settle: 34400, signal: de, value: 1, gap: 144, skip: 551}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 31}
steps:
  - skip: 120
  - expect: {ra: "31*8"}  # row 0, line 31
  - expect: {ra: "0*8"}   # row 1, line 0
  #               ^ column 0, interlace.r9-wraps: In interlaced video an R9 of 31, which the makers
  #                 forbid, is followed by a line 0. On the um6845r, RA would be 1.
