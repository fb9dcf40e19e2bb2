format: 1
id: board/cga-status-edge
about: Bit 0 of 3DA shows DE of the clock just gone.
parts: [cga]
rules: [board.status-blanking]
grade: datasheet
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 8
  - in: {port: 0x3DA, value: 0, mask: 0x01}  # row 0, line 0, before column 8
  #   ^ board.status-blanking: Bit 0 of port 3DA is 1 while DE is low.
  - skip: 1
  - in: {port: 0x3DA, value: 1, mask: 0x01}  # row 0, line 0, before column 9
  - skip: 7
  - in: {port: 0x3DA, value: 1, mask: 0x01}  # row 0, line 1, before column 0
  - skip: 1
  - in: {port: 0x3DA, value: 0, mask: 0x01}  # row 0, line 1, before column 1
