format: 1
id: status/blanking-edges
about: Status bit 5 rises with row R6, and is 0 again on the next frame's first clock.
parts: [um6845r, sy6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [status.blanking]
grade: datasheet
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 63
  - read: {status: 0, mask: 0x20}     # row 1, line 1, before column 15
  - skip: 1
  - read: {status: 0x20, mask: 0x20}  # row 2, line 0, before column 0
  #   ^ status.blanking: Status bit 5 is 1 from the end of the last displayed line to the end of the
  #     frame. On the ams40489, this would read 0x00.
  - skip: 64
  - read: {status: 0, mask: 0x20}     # frame 1, row 0, line 0, before column 0
