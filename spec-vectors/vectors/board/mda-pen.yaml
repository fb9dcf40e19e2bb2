format: 1
id: board/mda-pen
about: The MDA's latch starts clear, is set by the pen, and is cleared by a write to 3BB.
parts: [mda]
rules: [board.pen-latch, board.pen-power-on, board.pen-strobe]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r13: 0x30}
steps:
  - in: {port: 0x3BA, value: 0, mask: 0x02}     # row 0, line 0, before column 0
  #   ^ board.pen-latch: The light pen, or a write to 3DC, sets a latch that status bit 1 shows; a
  #     write to port B clears it.
  - skip: 3
  - lpen: 1                                     # row 0, line 0, before column 3
  - skip: 8
  - in: {port: 0x3BA, value: 0x02, mask: 0x02}  # row 0, line 0, before column 11
  - read: {r17: 0x34}
  - out: {port: 0x3BB, value: 0}
  - in: {port: 0x3BA, value: 0, mask: 0x02}
