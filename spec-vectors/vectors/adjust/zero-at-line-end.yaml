format: 1
id: adjust/zero-at-line-end
about: On the UM6845R an R5 of 0 written again just before a line's last clock leaves the address alone.
parts: [um6845r]
rules: [start.row-zero]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 40
  - write: {r13: 0x40}        # row 1, line 0, before column 8
  - skip: 7
  - write: {r5: 0}            # row 1, line 0, before column 15
  - expect: {ma: "0x17"}      # row 1, line 0, from column 15
  #               ^ column 15, start.row-zero: The start address is loaded at the start of every
  #                 line of row 0. With the write to R13 made 25 clocks sooner, MA would be 87
  #                 (0x57).
  - expect: {ma: "0x8..0xF"}  # row 1, line 1
