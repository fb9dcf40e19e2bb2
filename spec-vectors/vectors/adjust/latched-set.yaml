format: 1
id: adjust/latched-set
about: R5 set in the middle of the last line adds nothing until the next frame.
parts: [hd6845s]
rules: [adjust.latch]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r5: 1}                              # row 3, line 1, before column 8
  - expect: {de: "        ________"}            # row 3, line 1, from column 8
  - expect: {de: "########________", times: 4}  # frame 1, rows 0 to 1
  - expect: {de: "________________", times: 4}  # frame 1, rows 2 to 3
  - expect: {de: "________________"}            # frame 1, adjust line 0
  #               ^ column 0, adjust.latch: R5 is examined in column 2, and a later write does not
  #                 change whether that line ends the frame. Without the write to R5, DE would be
  #                 high.
  - expect: {de: "########"}                    # frame 2, row 0, line 0
