format: 1
id: board/cga-mirrors
about: Ports 3D0, 3D2 and 3D6 act as 3D4, and 3D1, 3D3 and 3D7 as 3D5.
parts: [cga]
rules: [board.mirrors]
grade: datasheet
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - out: {port: 0x3D0, value: 14}  # row 0, line 0, before column 0
  - out: {port: 0x3D1, value: 0x11}
  - out: {port: 0x3D2, value: 15}
  - out: {port: 0x3D3, value: 0x22}
  - in: {port: 0x3D1, value: 0x22}
  #   ^ board.mirrors: Ports 0, 2 and 6 act as port 4, and ports 1, 3 and 7 as port 5.
  - out: {port: 0x3D6, value: 14}
  - in: {port: 0x3D7, value: 0x11}
  - out: {port: 0x3D7, value: 0x33}
  - in: {port: 0x3D3, value: 0x33}
  - in: {port: 0x3D5, value: 0x33}
