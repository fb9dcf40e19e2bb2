format: 1
id: display/r6-zero-carried
about: On the UM6845R R6 raised from 0 brings the display back, in a frame of one row that follows
  another.
parts: [um6845r]
rules: [display.r6-zero-carried]
grade: measured
origin: derived
start: [{settle: 10200, signal: ra, value: 0, gap: 1, skip: 63}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r7: 1, r9: 3}
steps:
  - skip: 86
  - write: {r6: 1}            # frame 1, row 0, line 1, before column 6
  - skip: 10
  - expect: {de: "########"}  # frame 1, row 0, line 2
  #               ^ column 0, display.r6-zero-carried: R6 = 0, met in the last row of a frame of one
  #                 row, is not met again in the next, so raising it brings the display back.
  #                 Without the write to R6, DE would be low.
