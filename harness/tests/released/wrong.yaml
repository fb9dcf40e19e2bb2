format: 1
about: A wrong vector.
parts: [hd6845s]
rules: [hsync.width]
grade: datasheet
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x12, r4: 19, r6: 2, r7: 3}
steps:
  - expect: {hsync: "_____#__"}
