format: 1
id: status/early-fall-edge
about: On Rockwell's parts status bit 5 falls with exactly five clocks of the frame to go.
parts: [r6545, r6545-1]
rules: [status.early-fall]
grade: datasheet
weaker:
  assumed: [r6545-1]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 122
  - read: {status: 0x20, mask: 0x20}  # row 3, line 1, before column 10
  - skip: 1
  - read: {status: 0, mask: 0x20}     # row 3, line 1, before column 11
  #   ^ status.early-fall: Status bit 5 falls five clocks before the frame ends. On the um6845r,
  #     this would read 0x20.
