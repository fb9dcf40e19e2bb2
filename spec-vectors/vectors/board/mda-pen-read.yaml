format: 1
id: board/mda-pen-read
about: A read of 3BB clears the latch.
parts: [mda]
rules: [board.pen-read-strobe]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - lpen: 1                         # row 0, line 0, before column 0
  - skip: 4
  - in: {port: 0x3BB, value: 0xFF}  # row 0, line 0, before column 4
  #   ^ board.pen-read-strobe: A read of the latch's ports works it as a write does.
  - in: {port: 0x3BA, value: 0, mask: 0x02}
