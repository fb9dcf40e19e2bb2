format: 1
id: board/mda-unused-bits
about: The MDA's mode register drops its unused bits.
parts: [mda]
rules: [board.mda-mode-bits, board.top-bits]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - out: {port: 0x3B8, value: 0xFF}  # row 0, line 0, before column 0
  - read: {mode: 0x29}
  #   ^ board.mda-mode-bits: The MDA's mode register does not keep bits 1, 2 and 4.
