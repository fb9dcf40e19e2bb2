format: 1
id: frame/latch-column-2
about: R4 raised before column 2 of the last line is already too late.
parts: [hd6845s]
rules: [frame.last-line-latch]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 114
  - write: {r4: 5}                    # row 3, line 1, before column 2
  - expect: {de: "  ______________"}  # row 3, line 1, from column 2
  - expect: {de: "########"}          # frame 1, row 0, line 0
  #               ^ column 0, frame.last-line-latch: Whether a line is the last of the last row is
  #                 latched in its columns 0 and 1, and later writes to R4 or R9 do not change that.
  #                 On the um6845r, DE would be low.
