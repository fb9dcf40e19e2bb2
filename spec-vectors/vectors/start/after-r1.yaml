format: 1
id: start/after-r1
about: On the MC6845 a start address written after column R1 of the last line waits a whole frame.
parts: [mc6845]
rules: [start.at-r1]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 46, skip: 127}]
registers: {r0: 15, r1: 2, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r13: 0x40}            # row 3, line 1, before column 8
  - skip: 8
  - expect: {ma: "0x0 0x1 .*14"}  # frame 1, row 0, line 0
  #               ^ column 0, start.at-r1: The start address is captured at column R1 of a frame's
  #                 last line, and a later write waits a frame. On the hd6845s, MA would be 64
  #                 (0x40).
  - skip: 112
  - expect: {ma: "0x40 0x41"}     # frame 2, row 0, line 0
