format: 1
id: row/write-on-last-clock
about: On the HD6845S R9 raised just before row 0's last clock gives lines 2 and 3 to row 1.
parts: [hd6845s]
rules: [row.write-on-last-clock]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 31
  - write: {r9: 3}     # row 0, line 1, before column 15
  - expect: {ra: "1"}  # row 0, line 1, from column 15
  - expect:            # row 1, line 2
      ra: "2*16"
  #        ^ column 0, row.write-on-last-clock: R9 moved off the line just before its last clock
  #          steps the row all the same, and RA counts on. Without the write to R9, RA would be 0.
      de: "########________"
  - expect:            # row 1, line 3
      ra: "3*16"
      de: "########________"
  - expect:            # row 2, line 0
      ra: "0*8"
      de: "________"
