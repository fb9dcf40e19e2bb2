format: 1
id: adjust/latch-column-1
about: R5 set before column 1 of the last line adds its line to this frame.
parts: [hd6845s]
rules: [adjust.latch]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 113
  - write: {r5: 1}                    # row 3, line 1, before column 1
  - expect: {de: " _______________"}  # row 3, line 1, from column 1
  - expect: {de: "________________"}  # adjust line 0
  #               ^ column 0, adjust.latch: R5 is examined in column 2, and a later write does not
  #                 change whether that line ends the frame. Without the write to R5, DE would be
  #                 high.
  - expect: {de: "########"}          # frame 1, row 0, line 0
