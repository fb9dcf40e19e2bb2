format: 1
id: update/increment-wraps
about: The update address wraps from 3FFF to 0.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.increment]
grade: datasheet
weaker:
  assumed: [r6545]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x88, r9: 1, r18: 0x3F,
            r19: 0xFF}
steps:
  - skip: 4
  - write: {r31: 0}  # row 0, line 0, before column 4
  - skip: 16
  - read: {phi2: 0}  # row 0, line 1, before column 4
  #   ^ update.increment: Each update adds one to R18 and R19, by the display address's arithmetic.
  #     Without the write to R31, this would read 0x3FFF.
