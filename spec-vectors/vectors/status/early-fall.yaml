format: 1
id: status/early-fall
about: On Rockwell's parts status bit 5 is already 0 four clocks before the frame ends.
parts: [r6545, r6545-1]
rules: [status.early-fall]
grade: datasheet
weaker:
  assumed: [r6545-1]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 116
  - read: {status: 0x20, mask: 0x20}  # row 3, line 1, before column 4
  - skip: 8
  - read: {status: 0, mask: 0x20}     # row 3, line 1, before column 12
  #   ^ status.early-fall: Status bit 5 falls five clocks before the frame ends. On the um6845r,
  #     this would read 0x20.
