format: 1
id: frame/first-line-before-hsync
about: On the MC6845 R4 cleared in a first line of one-line rows, before its HSYNC, ends no frame.
parts: [mc6845]
rules: [frame.armed-by-write]
grade: measured
origin: derived
start: [{settle: 4100, signal: de, value: 1, gap: 56, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3}
steps:
  - skip: 3
  - write: {r4: 0}         # row 0, line 0, before column 3
  - skip: 13
  - expect: {ma: "8..15"}  # row 1, line 0
  #               ^ column 0, frame.armed-by-write: A write that meets R4 and R9 in mid-line makes
  #                 that line the last, but not during HSYNC, nor before HSYNC in a frame's first
  #                 line. On the um6845r, MA would be 0.
