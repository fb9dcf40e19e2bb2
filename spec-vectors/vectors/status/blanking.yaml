format: 1
id: status/blanking
about: Status bit 5 is 1 below the display, before and after VSYNC as well as during it.
parts: [um6845r, sy6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [status.blanking]
grade: datasheet
origin: derived
start: [{settle: 6800, signal: de, value: 1, gap: 200, skip: 447}]
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 13, r6: 2, r7: 4, r9: 1}
steps:
  - skip: 4
  - read: {status: 0, mask: 0x20}     # row 0, line 0, before column 4
  # The blanking at the end of line 0 does not count.
  - skip: 8
  - read: {status: 0, mask: 0x20}     # row 0, line 0, before column 12
  # The last displayed line, then row R6, then VSYNC, then line 26, after it.
  - skip: 40
  - read: {status: 0, mask: 0x20}     # row 1, line 1, before column 4
  - skip: 20
  - read: {status: 0x20, mask: 0x20}  # row 2, line 0, before column 8
  #   ^ status.blanking: Status bit 5 is 1 from the end of the last displayed line to the end of the
  #     frame. On the ams40489, this would read 0x00.
  - skip: 64
  - read: {status: 0x20, mask: 0x20}  # row 4, line 0, before column 8
  - skip: 288
  - read: {status: 0x20, mask: 0x20}  # row 13, line 0, before column 8
  # The next frame.
  - skip: 32
  - read: {status: 0, mask: 0x20}     # frame 1, row 0, line 0, before column 8
