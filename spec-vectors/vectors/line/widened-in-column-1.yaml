format: 1
id: line/widened-in-column-1
about: On the HD6845S R0 raised from 1 in column 1 of row 0's last line steps the row twice, so the
  display ends.
parts: [hd6845s]
rules: [line.widened-in-column-1]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 16
  - write: {r0: 1}   # row 0, line 1, before column 0
  - skip: 1
  - write: {r0: 15}  # row 0, line 1, before column 1
  - skip: 15
  - expect:          # row 2, line 0
      ra: "0*8"
      de: "________"
  #        ^ column 0, line.widened-in-column-1: R0 raised from 1 just before column 1 of a row's
  #          last line steps the row at once. After the last row, that starts an adjust. Without the
  #          latest write to R0, DE would be high.
