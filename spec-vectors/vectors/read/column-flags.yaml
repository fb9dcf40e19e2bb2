format: 1
id: read/column-flags
about: Each of three bits in R10's place marks one column, R0 / 2, R2 and R0.
parts: [ams40489, ams40226]
rules: [read.column-flags]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 6
  - read: {r10: 0x0A, mask: 0x0B}
  - skip: 1
  - read: {r10: 0x08, mask: 0x0B}
  - skip: 1
  - read: {r10: 0x0A, mask: 0x0B}
  - skip: 2
  - read: {r10: 0x02, mask: 0x0B}
  - skip: 1
  - read: {r10: 0x0A, mask: 0x0B}
  - skip: 4
  - read: {r10: 0x0B, mask: 0x0B}
  - skip: 1
  - read: {r10: 0x0A, mask: 0x0B}
