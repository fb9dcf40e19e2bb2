format: 1
id: adjust/latched-clear
about: R5 cleared in the middle of the last row's last line does not stop the adjust from starting.
parts: [hd6845s]
rules: [adjust.latch]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 48, skip: 143}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 1, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r5: 0}                    # row 3, line 1, before column 8
  - expect: {de: "        ________"}  # row 3, line 1, from column 8
  - expect: {de: "________________"}  # adjust line 0
  #               ^ column 0, adjust.latch: R5 is examined in column 2, and a later write does not
  #                 change whether that line ends the frame. On the um6845r, DE would be high.
