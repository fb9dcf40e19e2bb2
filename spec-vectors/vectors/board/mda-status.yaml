format: 1
id: board/mda-status
about: Bit 0 of 3BA follows HSYNC, and bit 3 is 0 even during VSYNC.
parts: [mda]
rules: [board.status-hsync]
grade: assumed
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
exact: true
registers: {r0: 15, r1: 8, r2: 4, r3: 0x08, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 98
  - in: {port: 0x3BA, value: 0, mask: 0x09}  # row 3, line 0, before column 2
  #   ^ board.status-hsync: Bit 0 of port 3BA is HSYNC, and bit 3, which follows the pixels, is 0.
  - skip: 6
  - in: {port: 0x3BA, value: 1, mask: 0x09}  # row 3, line 0, before column 8
  - skip: 8
  - in: {port: 0x3BA, value: 0, mask: 0x09}  # row 3, line 1, before column 0
