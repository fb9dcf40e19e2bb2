format: 1
id: line/widened-in-mid-row
about: On the HD6845S R0 raised from 1 in column 1 steps no row, unless the line is the row's last.
parts: [hd6845s]
rules: [line.length]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 32
  - write: {r0: 1}   # row 1, line 0, before column 0
  - skip: 1
  - write: {r0: 15}  # row 1, line 0, before column 1
  - skip: 15
  - expect:          # row 1, line 1
      ra: "1*8"
      de: "########"
  #        ^ column 0, line.length: A scan line lasts R0 + 1 character clocks. Starting from R0 =
  #          16, DE would be low.
