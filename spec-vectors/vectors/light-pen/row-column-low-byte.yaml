format: 1
id: light-pen/row-column-low-byte
about: In row/column mode R17 holds the column.
parts: [um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [light-pen.delay, address.row-column]
grade: datasheet
weaker:
  assumed: [sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x04, r9: 1, r13: 0x20}
steps:
  - skip: 35
  - lpen: 1            # row 1, line 0, before column 3
  - skip: 8
  - read: {r17: 0x24}  # row 1, line 0, before column 11
  #   ^ light-pen.delay: A strobe between the clocks of addresses n and n + 1 stores n + 2, when the
  #     second of them ends.
