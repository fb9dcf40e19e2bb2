format: 1
id: status/vsync-in-display
about: Status bit 5 is 0 during a VSYNC that falls inside the display.
parts: [um6845r, sy6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [status.blanking]
grade: datasheet
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 72, skip: 383}]
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 8, r7: 1, r9: 1}
steps:
  - skip: 40
  - read: {status: 0, mask: 0x20}  # row 1, line 0, before column 8
  #   ^ status.blanking: Status bit 5 is 1 from the end of the last displayed line to the end of the
  #     frame.
