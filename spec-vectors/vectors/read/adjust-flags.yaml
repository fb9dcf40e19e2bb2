format: 1
id: read/adjust-flags
about: In R11's place, bit 0 is 0 on the last row's last clock, and bit 4 is 1 only on the adjust's.
parts: [ams40489, ams40226]
rules: [read.other-row-flags]
grade: measured
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 56, skip: 159}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 2, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 127
  - read: {r11: 0, mask: 0x11}     # row 3, line 1, before column 15
  - skip: 16
  - read: {r11: 1, mask: 0x11}     # adjust line 0, before column 15
  #   ^ read.other-row-flags: In R11's place, bits 0 to 2 are 0 on the last clock of rows R4, R6 - 1
  #     and R7 - 1, bit 3 changes every 16 frames, bit 4 is 1 if R5 is 0 and on an adjust's last
  #     clock, bit 6 is 0, and bit 7 is 1 in line 0, one clock early. On the hd6845s, this would
  #     read 0x00.
  - skip: 15
  - read: {r11: 1, mask: 0x11}     # adjust line 1, before column 14
  - skip: 1
  - read: {r11: 0x11, mask: 0x11}  # adjust line 1, before column 15
