format: 1
id: start/before-r1
about: On the MC6845 a start address written early in the last line applies to the next frame.
parts: [mc6845]
rules: [start.at-r1]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 36, skip: 127}]
registers: {r0: 15, r1: 12, r2: 13, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 116
  - write: {r13: 0x40}          # row 3, line 1, before column 4
  - skip: 12
  - expect: {ma: "0x40..0x4B"}  # frame 1, row 0, line 0
  #               ^ column 0, start.at-r1: The start address is captured at column R1 of a frame's
  #                 last line, and a later write waits a frame. Without the write to R13, MA would
  #                 be 0.
