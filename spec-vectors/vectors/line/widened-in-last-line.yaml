format: 1
id: line/widened-in-last-line
about: On the HD6845S R0 raised from 1 in column 1 of the frame's last line starts an adjust.
parts: [hd6845s]
rules: [line.widened-in-column-1]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 112
  - write: {r0: 1}        # row 3, line 1, before column 0
  - skip: 1
  - write: {r0: 15}       # row 3, line 1, before column 1
  - skip: 15
  - expect: {ra: "2*16"}  # adjust line 2
  #               ^ column 0, line.widened-in-column-1: R0 raised from 1 just before column 1 of a
  #                 row's last line steps the row at once. After the last row, that starts an
  #                 adjust. Without the latest write to R0, RA would be 0.
  - expect: {ra: "3*16"}  # adjust line 3
