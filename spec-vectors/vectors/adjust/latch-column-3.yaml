format: 1
id: adjust/latch-column-3
about: R5 set before column 3 of the last line is too late.
parts: [hd6845s]
rules: [adjust.latch]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 115
  - write: {r5: 1}                    # row 3, line 1, before column 3
  - expect: {de: "   _____________"}  # row 3, line 1, from column 3
  - expect: {de: "########"}          # frame 1, row 0, line 0
  #               ^ column 0, adjust.latch: R5 is examined in column 2, and a later write does not
  #                 change whether that line ends the frame. On the um6845r, DE would be low.
