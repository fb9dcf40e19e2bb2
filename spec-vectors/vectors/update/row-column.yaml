format: 1
id: update/row-column
about: In row/column mode an update steps the column, and goes on past R1.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.increment]
grade: datasheet
weaker:
  assumed: [r6545]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x8C, r9: 1, r18: 0x05,
            r19: 0x07}
steps:
  - skip: 4
  - write: {r31: 0}       # row 0, line 0, before column 4
  - skip: 16
  - read: {phi2: 0x0508}  # row 0, line 1, before column 4
  #   ^ update.increment: Each update adds one to R18 and R19, by the display address's arithmetic.
  #     Without the write to R31, this would read 0x507.
