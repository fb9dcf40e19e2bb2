format: 1
id: interlace/stopped-odd
about: On the HD6845S, with R6 put out of reach in the field of odd lines, that field repeats with
  the extra line.
parts: [hd6845s]
rules: [interlace.stopped, interlace.extra-line]
grade: measured
origin: derived
start: [{settle: 8200, signal: de, value: 1, gap: 80, skip: 271}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - skip: 12
  - write: {r6: 9}        # row 0, line 0, before column 12
  - skip: 132
  - expect: {ra: "1*16"}  # frame 1, row 0, line 1
  #               ^ column 0, interlace.stopped: If R6 is never reached, the same field repeats.
  #                 Without the write to R6, RA would be 2.
  - expect: {ra: "3*16"}  # frame 1, row 0, line 3
  - expect: {ra: "1*16"}  # frame 1, row 1, line 1
  - expect: {ra: "3*16"}  # frame 1, row 1, line 3
  - expect: {ra: "1*16"}  # frame 1, row 2, line 1
  - expect: {ra: "3*16"}  # frame 1, row 2, line 3
  - expect: {ra: "1*16"}  # frame 1, row 3, line 1
  - expect: {ra: "3*16"}  # frame 1, row 3, line 3
  - skip: 16
  - expect: {ra: "1*16"}  # frame 2, row 0, line 1
  - expect: {ra: "3*16"}  # frame 2, row 0, line 3
  - expect: {ra: "1*16"}  # frame 2, row 1, line 1
  - expect: {ra: "3*16"}  # frame 2, row 1, line 3
  - expect: {ra: "1*16"}  # frame 2, row 2, line 1
  - expect: {ra: "3*16"}  # frame 2, row 2, line 3
  - expect: {ra: "1*16"}  # frame 2, row 3, line 1
  - expect: {ra: "3*16"}  # frame 2, row 3, line 3
  - skip: 16
