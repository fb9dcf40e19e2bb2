format: 1
id: board/mda-unused-ports
about: The MDA has no colour register at 3B9, and nothing that sets the latch at 3BC.
parts: [mda]
rules: [board.unused-ports, board.colour]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - out: {port: 0x3B9, value: 0x3F}  # row 0, line 0, before column 0
  - read: {colour: 0}
  - in: {port: 0x3B9, value: 0xFF}
  #   ^ board.unused-ports: An unused port among the board's sixteen reads as FF.
  - out: {port: 0x3BB, value: 0}
  - out: {port: 0x3BC, value: 0}
  - in: {port: 0x3BC, value: 0xFF}
  - in: {port: 0x3BA, value: 0, mask: 0x02}
