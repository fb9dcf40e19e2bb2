format: 1
id: read/other-row-flags
about: In R11's place, bit 7 marks line 0 a clock early, and bits 1, 2 and 0 the last clocks of rows
  R6 - 1, R7 - 1 and R4.
parts: [ams40489, ams40226]
rules: [read.other-row-flags]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 14
  - read: {r11: 0xB7, mask: 0xF7}  # row 0, line 0, before column 14
  #   ^ read.other-row-flags: In R11's place, bits 0 to 2 are 0 on the last clock of rows R4, R6 - 1
  #     and R7 - 1, bit 3 changes every 16 frames, bit 4 is 1 if R5 is 0 and on an adjust's last
  #     clock, bit 6 is 0, and bit 7 is 1 in line 0, one clock early. On the hd6845s, this would
  #     read 0x00.
  - skip: 1
  - read: {r11: 0x37, mask: 0xF7}  # row 0, line 0, before column 15
  - skip: 1
  - read: {r11: 0x17, mask: 0xF7}  # row 0, line 1, before column 0
  - skip: 15
  - read: {r11: 0x97, mask: 0xF7}  # row 0, line 1, before column 15
  - skip: 32
  - read: {r11: 0x95, mask: 0xF7}  # row 1, line 1, before column 15
  - skip: 32
  - read: {r11: 0x93, mask: 0xF7}  # row 2, line 1, before column 15
  - skip: 16
  - read: {r11: 0x37, mask: 0xF7}  # row 3, line 0, before column 15
  - skip: 15
  - read: {r11: 0x17, mask: 0xF7}  # row 3, line 1, before column 14
  - skip: 1
  - read: {r11: 0x96, mask: 0xF7}  # row 3, line 1, before column 15
