format: 1
id: read/other-column-flags
about: In R10's place, bit 7 marks address FF, bit 2 column R1 - 1, and bit 4 the column after
  HSYNC.
parts: [ams40489, ams40226]
rules: [read.other-column-flags]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 43, skip: 127}]
exact: true
registers: {r0: 15, r1: 5, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r13: 0xFE}
steps:
  - read: {r10: 0xFE}  # row 0, line 0, before column 0
  #   ^ read.other-column-flags: In R10's place, bit 2 is 0 at column R1 - 1, bit 4 at R2 plus the
  #     width, bit 5 on VSYNC's last line (with a width of 0, outside its first 15) and bit 7 if the
  #     next address ends in 00; bit 6 is 1. On the hd6845s, this would read 0x00.
  - skip: 1
  - read: {r10: 0x7E}  # row 0, line 0, before column 1
  - skip: 3
  - read: {r10: 0xFA}  # row 0, line 0, before column 4
  - skip: 1
  - read: {r10: 0xFE}  # row 0, line 0, before column 5
  - skip: 7
  - read: {r10: 0xEE}  # row 0, line 0, before column 12
  - skip: 1
  - read: {r10: 0xFE}  # row 0, line 0, before column 13
