format: 1
id: read/column-flags
about: Each of three bits in R10's place marks one column, R0 / 2, R2 and R0.
parts: [ams40489, ams40226]
rules: [read.column-flags]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 6
  - read: {r10: 0x0A, mask: 0x0B}  # row 0, line 0, before column 6
  #   ^ read.column-flags: In R10's place, bit 0 is 1 at column R0, bit 1 is 0 at R0 / 2, and bit 3
  #     is 0 at R2. On the hd6845s, this would read 0x00.
  - skip: 1
  - read: {r10: 0x08, mask: 0x0B}  # row 0, line 0, before column 7
  - skip: 1
  - read: {r10: 0x0A, mask: 0x0B}  # row 0, line 0, before column 8
  - skip: 2
  - read: {r10: 0x02, mask: 0x0B}  # row 0, line 0, before column 10
  - skip: 1
  - read: {r10: 0x0A, mask: 0x0B}  # row 0, line 0, before column 11
  - skip: 4
  - read: {r10: 0x0B, mask: 0x0B}  # row 0, line 0, before column 15
  - skip: 1
  - read: {r10: 0x0A, mask: 0x0B}  # row 0, line 1, before column 0
