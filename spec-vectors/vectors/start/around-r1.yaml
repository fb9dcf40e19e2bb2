format: 1
id: start/around-r1
about: On the MC6845 R12, written just before column R1 of the last line, is in time, and R13, a
  clock later, is not.
parts: [mc6845]
rules: [start.at-r1]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r12: 0x01}            # row 3, line 1, before column 8
  - skip: 1
  - write: {r13: 0x40}            # row 3, line 1, before column 9
  - skip: 7
  - expect: {ma: "0x100..0x107"}  # frame 1, row 0, line 0
  #               ^ column 0, start.at-r1: The start address is captured at column R1 of a frame's
  #                 last line, and a later write waits a frame. Without the write to R12, MA would
  #                 be 0.
