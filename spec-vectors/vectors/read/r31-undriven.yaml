format: 1
id: read/r31-undriven
about: A read of the dummy register does not drive the bus.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [read.r31-undriven]
grade: datasheet
weaker:
  assumed: [um6845e, sy6545-1, r6545]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x08, r9: 1}
steps:
  - read: {r31: undriven}  # row 0, line 0, before column 0
  #   ^ read.r31-undriven: A read of R31 does not drive the bus. On the hd6845s, this would read
  #     0x00.
