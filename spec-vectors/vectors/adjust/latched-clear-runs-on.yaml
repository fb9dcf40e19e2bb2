format: 1
id: adjust/latched-clear-runs-on
about: R5 cleared in the middle of the frame's last line starts an adjust that misses it, and lasts 32 lines.
parts: [hd6845s]
rules: [adjust.latch, adjust.overrun]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 48, skip: 143}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 1, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r5: 0}                               # row 3, line 1, before column 8
  - expect: {de: "        ________"}             # row 3, line 1, from column 8
  - expect: {de: "________________"}             # adjust line 0
  - expect: {de: "________________"}             # adjust line 1
  #               ^ column 0, adjust.latch: R5 is examined in column 2, and a later write does not
  #                 change whether that line ends the frame. Without the write to R5, DE would be
  #                 high.
  - expect: {de: "________________", times: 30}  # adjust lines 2 to 31
  - expect: {de: "########"}                     # frame 1, row 0, line 0
