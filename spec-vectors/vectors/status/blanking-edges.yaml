format: 1
id: status/blanking-edges
about: Status bit 5 rises with row R6, and is 0 again on the next frame's first clock.
parts: [um6845r, sy6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [status.blanking]
grade: datasheet
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 63
  - read: {status: 0, mask: 0x20}
  - skip: 1
  - read: {status: 0x20, mask: 0x20}
  - skip: 64
  - read: {status: 0, mask: 0x20}
