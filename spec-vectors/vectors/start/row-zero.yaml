format: 1
id: start/row-zero
about: On the UM6845R a start address written in row 0 applies from the next line, and later rows
  follow it.
parts: [um6845r]
rules: [start.row-zero]
grade: measured
origin: derived
start: [{settle: 10500, signal: de, value: 1, gap: 72, skip: 255}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 20
  - write: {r13: 0x40}              # row 0, line 1, before column 4
  - expect: {ma: "0x4..0x7 .*8"}    # row 0, line 1, from column 4
  - expect: {ma: "0x40..0x47 .*8"}  # row 0, line 2
  #               ^ column 0, start.row-zero: The start address is loaded at the start of every line
  #                 of row 0. Without the write to R13, MA would be 0.
  - expect: {ma: "0x40..0x47 .*8"}  # row 0, line 3
  - expect: {ma: "0x48..0x4F"}      # row 1, line 0
