format: 1
id: start/row-zero
about: On the UM6845R a start address written in row 0 applies from the next line, and later rows
  follow it.
parts: [um6845r]
rules: [start.row-zero]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 20
  - write: {r13: 0x40}
  - expect:
      ma: "4..7 .*8 0x40..0x47 .*8 0x40..0x47 .*8 0x48..0x4F"
