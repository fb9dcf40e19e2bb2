format: 1
id: board/cga-pen-holds
about: The pen sets the CGA's latch, and no later strobe reaches the chip until it is cleared.
parts: [cga]
rules: [board.pen-strobe, board.pen-latch, light-pen.latch]
grade: assumed
origin: derived
registers: {r0: 255, r1: 200, r2: 210, r3: 0x02, r4: 4, r6: 3, r7: 3, r12: 0x2A, r13: 0x10}
steps:
  # Row 1 passes address 2B00 in column 40.
  - out: {port: 0x3DB, value: 0}
  - skip: 8
  - lpen: 1
  - skip: 8
  - lpen: 0
  - skip: 340
  - in: {port: 0x3DA, value: 0x02, mask: 0x02}
  - out: {port: 0x3DC, value: 0}
  - skip: 8
  - read: {r16: 0x2A}
  - out: {port: 0x3DB, value: 0}
  - skip: 8
  - lpen: 1
  - skip: 8
  - read: {r16: 0x2B}
