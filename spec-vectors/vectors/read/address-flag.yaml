format: 1
id: read/address-flag
about: In R10's place, bit 7 is 0 on a line's last clock if the next line's address ends in 00.
parts: [ams40489, ams40226]
rules: [read.other-column-flags]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r13: 0xF8}
steps:
  - skip: 15
  - read: {r10: 0x80, mask: 0x80}  # row 0, line 0, before column 15
  #   ^ read.other-column-flags: In R10's place, bit 2 is 0 at column R1 - 1, bit 4 at R2 plus the
  #     width, bit 5 on VSYNC's last line (with a width of 0, outside its first 15) and bit 7 if the
  #     next address ends in 00; bit 6 is 1. On the hd6845s, this would read 0x00.
  - skip: 16
  - read: {r10: 0, mask: 0x80}     # row 0, line 1, before column 15
