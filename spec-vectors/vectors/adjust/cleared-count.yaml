format: 1
id: adjust/cleared-count
about: In the frame after R5 was cleared, an R5 of 4 ends the frame after its fourth line.
parts: [um6845r]
rules: [adjust.cleared-count]
grade: assumed
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 64, skip: 175}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 134
  - write: {r4: 4, r5: 0}  # adjust line 0, before column 6
  - skip: 64
  - write: {r5: 4}         # frame 1, row 1, line 0, before column 6
  - skip: 26
  - expect: {ma: "0..7"}   # frame 2, row 0, line 0
  #               ^ column 0, adjust.cleared-count: In the frames after that, the count starts again
  #                 with each frame and with each adjust. Without the latest write to R5, MA would
  #                 be 16 (0x10).
