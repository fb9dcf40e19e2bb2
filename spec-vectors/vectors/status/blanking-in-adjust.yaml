format: 1
id: status/blanking-in-adjust
about: Status bit 5 stays 1 through the adjust lines.
parts: [um6845r, sy6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [status.blanking, adjust.lines]
grade: datasheet
origin: derived
start: [{settle: 10600, signal: de, value: 1, gap: 96, skip: 303}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 252
  - read: {status: 0x20, mask: 0x20}  # row 3, line 3, before column 12
  #   ^ status.blanking: Status bit 5 is 1 from the end of the last displayed line to the end of the
  #     frame. On the ams40489, this would read 0x00.
  - skip: 40
  - read: {status: 0x20, mask: 0x20}  # adjust line 2, before column 4
  - skip: 16
  - read: {status: 0, mask: 0x20}     # frame 1, row 0, line 0, before column 4
