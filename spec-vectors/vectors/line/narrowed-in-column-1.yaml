format: 1
id: line/narrowed-in-column-1
about: On the HD6845S R0 lowered to 1 in column 1 of a row's last line steps the row once.
parts: [hd6845s]
rules: [line.length]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 17
  - write: {r0: 1}   # row 0, line 1, before column 1
  - skip: 1
  - write: {r0: 15}  # row 1, line 0, before column 0
  - expect:          # row 1, line 0
      ra: "0*8"
  #        ^ column 0, line.length: A scan line lasts R0 + 1 character clocks. Starting from R0 =
  #          16, RA would be 1.
      de: "########"
