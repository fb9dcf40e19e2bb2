format: 1
id: interlace/first-line-again
about: On the MC6845 interlaced video switched on in an odd field's first line gives that line
  twice.
parts: [mc6845, hd6845r]
rules: [interlace.first-line-again]
grade: measured
weaker:
  assumed: [hd6845r]
origin: derived
start: [{settle: 19200, signal: de, value: 1, gap: 272, skip: 1039}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 1, r9: 7}
steps:
  - skip: 6
  - write: {r8: 3}        # row 0, line 0, before column 6
  - expect: {ra: "1*10"}  # row 0, line 0, from column 6
  #               ^ column 6, interlace.first-line-again: Interlace switched on in an odd field's
  #                 first line makes that an extra line, and the field starts again. Without the
  #                 write to R8, RA would be 0.
  - expect: {ra: "1*16"}  # frame 1, row 0, line 1
  - expect: {ra: "3*16"}  # frame 1, row 0, line 3
