format: 1
id: board/cga-unused-bits
about: The CGA's mode and colour registers drop bits 6 and 7.
parts: [cga]
rules: [board.top-bits]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - out: {port: 0x3D8, value: 0xFF}  # row 0, line 0, before column 0
  - out: {port: 0x3D9, value: 0xFF}
  - read: {mode: 0x3F}
  #   ^ board.top-bits: The mode and colour registers do not keep bits 6 and 7.
  - read: {colour: 0x3F}
