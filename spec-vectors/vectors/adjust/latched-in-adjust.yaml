format: 1
id: adjust/latched-in-adjust
about: R5 raised in the middle of the last adjust line comes too late.
parts: [hd6845s]
rules: [adjust.latch]
grade: measured
origin: derived
start: [{settle: 19300, signal: de, value: 1, gap: 152, skip: 543}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 2, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 536
  - write: {r5: 4}                    # adjust line 1, before column 8
  - expect: {de: "        ________"}  # adjust line 1, from column 8
  - expect: {de: "########"}          # frame 1, row 0, line 0
  #               ^ column 0, adjust.latch: R5 is examined in column 2, and a later write does not
  #                 change whether that line ends the frame. On the um6845r, DE would be low.
