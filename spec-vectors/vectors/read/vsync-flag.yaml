format: 1
id: read/vsync-flag
about: In R10's place, bit 5 is 0 on the last of VSYNC's three lines.
parts: [ams40489, ams40226]
rules: [read.other-column-flags]
grade: measured
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
registers: {r0: 15, r1: 8, r2: 12, r3: 0x32, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - read: {r10: 0x20, mask: 0x20}  # row 3, line 1, before column 8
  #   ^ read.other-column-flags: In R10's place, bit 2 is 0 at column R1 - 1, bit 4 at R2 plus the
  #     width, bit 5 on VSYNC's last line (with a width of 0, outside its first 15) and bit 7 if the
  #     next address ends in 00; bit 6 is 1. On the hd6845s, this would read 0x00.
  - skip: 16
  - read: {r10: 0, mask: 0x20}     # row 4, line 0, before column 8
  - skip: 16
  - read: {r10: 0x20, mask: 0x20}  # row 4, line 1, before column 8
