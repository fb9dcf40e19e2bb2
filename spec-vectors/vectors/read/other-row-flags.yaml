format: 1
id: read/other-row-flags
about: In R11's place, bit 7 marks line 0 a clock early, and bits 1, 2 and 0 the last clocks of rows
  R6 - 1, R7 - 1 and R4.
parts: [ams40489, ams40226]
rules: [read.other-row-flags]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 14
  - read: {r11: 0xB7, mask: 0xF7}
  - skip: 1
  - read: {r11: 0x37, mask: 0xF7}
  - skip: 1
  - read: {r11: 0x17, mask: 0xF7}
  - skip: 15
  - read: {r11: 0x97, mask: 0xF7}
  - skip: 32
  - read: {r11: 0x95, mask: 0xF7}
  - skip: 32
  - read: {r11: 0x93, mask: 0xF7}
  - skip: 16
  - read: {r11: 0x37, mask: 0xF7}
  - skip: 15
  - read: {r11: 0x17, mask: 0xF7}
  - skip: 1
  - read: {r11: 0x96, mask: 0xF7}
