format: 1
id: interlace/half-r6
about: In interlaced video the HD6845R shows four rows for R6 = 2, and still has twelve for R4 = 11.
parts: [hd6845r]
rules: [interlace.half-r6]
grade: datasheet
origin: derived
start: [{settle: 5600, signal: de, value: 1, gap: 136, skip: 391}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 5, r8: 3, r9: 3}
steps:
  - expect: {de: "####____", times: 8}   # rows 0 to 3
  - expect: {de: "________", times: 16}  # rows 4 to 11
  - expect: {de: "####____"}             # frame 1, row 0, line 0
  #               ^ column 0, interlace.half-r6: In interlaced video 2 x R6 rows are displayed. On
  #                 the mc6845, DE would be low.
  - expect: {de: "####____", times: 7}   # frame 1, row 0, line 2 to row 3, line 2
  - expect: {de: "________", times: 16}  # frame 1, rows 4 to 11
