format: 1
id: read/row-flag
about: In R11's place, bit 5 is 0 on the last of a row's three lines.
parts: [ams40489, ams40226]
rules: [read.row-flag]
grade: measured
origin: derived
start: [{settle: 8400, signal: de, value: 1, gap: 56, skip: 191}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 2}
steps:
  - skip: 24
  - read: {r11: 0x20, mask: 0x20}  # row 0, line 1, before column 8
  #   ^ read.row-flag: In R11's place, bit 5 is 0 on a row's last line. On the hd6845s, this would
  #     read 0x00.
  - skip: 16
  - read: {r11: 0, mask: 0x20}     # row 0, line 2, before column 8
  - skip: 16
  - read: {r11: 0x20, mask: 0x20}  # row 1, line 0, before column 8
