format: 1
id: board/cga-status-blanking
about: Bit 0 of 3DA follows the display, however often it is read.
parts: [cga]
rules: [board.status-blanking]
grade: datasheet
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 80, skip: 255}]
registers: {r0: 31, r1: 16, r2: 20, r3: 0x04, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 8
  - in: {port: 0x3DA, value: 0, mask: 0x01}  # row 0, line 0, before column 8
  #   ^ board.status-blanking: Bit 0 of port 3DA is 1 while DE is low.
  - in: {port: 0x3DA, value: 0, mask: 0x01}
  - skip: 16
  - in: {port: 0x3DA, value: 1, mask: 0x01}  # row 0, line 0, before column 24
  - in: {port: 0x3DA, value: 1, mask: 0x01}
  - skip: 16
  - in: {port: 0x3DA, value: 0, mask: 0x01}  # row 0, line 1, before column 8
  # Below the display it stays 1 all along the line.
  - skip: 96
  - in: {port: 0x3DA, value: 1, mask: 0x01}  # row 2, line 0, before column 8
  - skip: 16
  - in: {port: 0x3DA, value: 1, mask: 0x01}  # row 2, line 0, before column 24
