format: 1
id: status/unused-bits
about: Status bits 0 to 4 are 0, in the display and below it.
parts: [um6845r, sy6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [status.unused-bits]
grade: datasheet
weaker:
  assumed: [um6845e, sy6545-1, r6545, r6545-1]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r14: 0x3F}
steps:
  - select: 14                     # row 0, line 0, before column 0
  - skip: 4
  - read: {status: 0, mask: 0x1F}  # row 0, line 0, before column 4
  #   ^ status.unused-bits: Status bits 0 to 4 are 0. On the ams40489, this would read 0x1F.
  - skip: 68
  - read: {status: 0, mask: 0x1F}  # row 2, line 0, before column 8
