format: 1
id: light-pen/row-column
about: In row/column mode R16 holds the row.
parts: [um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [light-pen.latch, address.row-column]
grade: datasheet
weaker:
  assumed: [r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 72, skip: 255}]
registers: {r0: 31, r1: 24, r2: 26, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x04, r9: 1, r12: 0x05}
steps:
  - skip: 72
  - lpen: 1            # row 1, line 0, before column 8
  - skip: 8
  - read: {r16: 0x06}  # row 1, line 0, before column 16
  #   ^ light-pen.latch: A rising edge on the light pen input stores MA in R16 and R17, and nothing
  #     else does.
