format: 1
id: read/other-column-flags
about: In R10's place, bit 7 marks address FF, bit 2 column R1 - 1, and bit 4 the column after
  HSYNC.
parts: [ams40489, ams40226]
rules: [read.other-column-flags]
grade: assumed
origin: derived
registers: {r0: 15, r1: 5, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r13: 0xFE}
steps:
  - read: {r10: 0xFE}
  - skip: 1
  - read: {r10: 0x7E}
  - skip: 3
  - read: {r10: 0xFA}
  - skip: 1
  - read: {r10: 0xFE}
  - skip: 7
  - read: {r10: 0xEE}
  - skip: 1
  - read: {r10: 0xFE}
