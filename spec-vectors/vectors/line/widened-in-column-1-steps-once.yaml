format: 1
id: line/widened-in-column-1-steps-once
about: On types 1 and 2 R0 raised from 1 in column 1 of a row's last line steps the row once.
parts: [um6845r, mc6845]
rules: [line.write-at-row-end]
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
  - expect:          # row 1, line 0
      ra: "0*8"
  #        ^ column 0, line.write-at-row-end: R0 written just before a row's last clock, or set to
  #          the column in a row's last line, leaves the row counter to step as usual. Without the
  #          latest write to R0, RA would be 1.
      de: "########"
