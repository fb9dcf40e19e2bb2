format: 1
id: start/r1-zero-and
about: "On the MC6845 R1 = 0 starts the next frame at 23 hex: the last row's 27, and the start
  address's 33."
parts: [mc6845]
rules: [start.r1-zero]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r13: 0x0F}
steps:
  - skip: 108
  - write: {r1: 0, r13: 0x33}   # row 3, line 0, before column 12
  - skip: 20
  - expect: {ma: "0x23..0x26"}  # frame 1, row 0, line 0
  #               ^ column 0, start.r1-zero: With R1 = 0, a frame's last line captures nothing, and
  #                 its first clock takes only the zero bits of R12 and R13. Without the write to
  #                 R13, MA would be 7.
