format: 1
id: start/missed
about: On the MC6845, if R1 is not met on the last line, the next frame starts at the last row's
  address.
parts: [mc6845]
rules: [start.missed]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r13: 0x40}
steps:
  - skip: 116
  - write: {r1: 20}             # row 3, line 1, before column 4
  - skip: 12
  - write: {r1: 8}              # frame 1, row 0, line 0, before column 0
  - expect: {ma: "0x58..0x5F"}  # frame 1, row 0, line 0
  #               ^ column 0, start.missed: If R1 is not met on a frame's last line, the next frame
  #                 starts at the last row's address. On the hd6845s, MA would be 64 (0x40).
