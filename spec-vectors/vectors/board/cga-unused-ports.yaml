format: 1
id: board/cga-unused-ports
about: The CGA has nothing at 3DD, nor at the PCjr's 3DF.
parts: [cga]
rules: [board.unused-ports]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r15: 0x5A}
steps:
  - out: {port: 0x3D4, value: 15}  # row 0, line 0, before column 0
  - out: {port: 0x3DD, value: 0x11}
  - out: {port: 0x3DF, value: 0x11}
  - in: {port: 0x3DD, value: 0xFF}
  #   ^ board.unused-ports: An unused port among the board's sixteen reads as FF.
  - in: {port: 0x3DF, value: 0xFF}
  - in: {port: 0x3D5, value: 0x5A}
