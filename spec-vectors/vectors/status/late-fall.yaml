format: 1
id: status/late-fall
about: Status bit 5 is still 1 in the frame's last five clocks.
parts: [um6845r, sy6845r, um6845e, sy6845e, sy6545-1, mos6545-1]
rules: [status.late-fall]
grade: measured
weaker:
  assumed: [sy6845r, um6845e, sy6845e, sy6545-1, mos6545-1]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 124
  - read: {status: 0x20, mask: 0x20}  # row 3, line 1, before column 12
  #   ^ status.late-fall: Status bit 5 is still 1 in a frame's last five clocks. On the r6545, this
  #     would read 0x00.
  - skip: 3
  - read: {status: 0x20, mask: 0x20}  # row 3, line 1, before column 15
