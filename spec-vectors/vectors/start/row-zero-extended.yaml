format: 1
id: start/row-zero-extended
about: On the UM6845R a line that a late write to R9 adds to row 0 starts at the start address.
parts: [um6845r]
rules: [start.row-zero-extended]
grade: assumed
origin: derived
registers: {r0: 15, r1: 4, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 24
  - write: {r9: 2}
  - expect:
      ma: ".*8 0..3 .*12 4..7"
