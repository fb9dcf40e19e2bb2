format: 1
id: board/cga-status-vsync
about: Bit 3 of 3DA is 1 for the 16 lines of VSYNC, and not for the rest of the blanking.
parts: [cga]
rules: [board.status-vsync]
grade: datasheet
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 88
  - in: {port: 0x3DA, value: 0, mask: 0x08}     # row 2, line 1, before column 8
  #   ^ board.status-vsync: Bit 3 of port 3DA is VSYNC.
  - in: {port: 0x3DA, value: 0, mask: 0x08}
  - skip: 16
  - in: {port: 0x3DA, value: 0x08, mask: 0x08}  # row 3, line 0, before column 8
  - in: {port: 0x3DA, value: 0x08, mask: 0x08}
  - skip: 240
  - in: {port: 0x3DA, value: 0x08, mask: 0x08}  # row 10, line 1, before column 8
  - skip: 16
  - in: {port: 0x3DA, value: 0, mask: 0x08}     # row 11, line 0, before column 8
