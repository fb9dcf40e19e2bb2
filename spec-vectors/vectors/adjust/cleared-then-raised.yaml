format: 1
id: adjust/cleared-then-raised
about: After R5 is cleared in the adjust the count runs on, and an R5 of 7 ends the frame after
  seven lines.
parts: [um6845r]
rules: [adjust.cleared]
grade: measured
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 64, skip: 175}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 134
  - write: {r5: 0}                    # adjust line 0, before column 6
  - skip: 80
  - write: {r5: 7}                    # row 6, line 1, before column 6
  - expect: {de: "      __________"}  # row 6, line 1, from column 6
  - expect: {de: "________________"}  # row 7, line 0
  - expect: {de: "########"}          # frame 1, row 0, line 0
  #               ^ column 0, adjust.cleared: R5 cleared during the adjust is never met. R4 and R9
  #                 go on making frames, and a new R5 ends one as soon as the count meets it.
  #                 Without the latest write to R5, DE would be low.
