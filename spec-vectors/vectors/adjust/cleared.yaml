format: 1
id: adjust/cleared
about: R5 cleared in the first adjust line makes the adjust 32 lines long.
parts: [um6845r]
rules: [adjust.cleared]
grade: assumed
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 64, skip: 175}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 134
  - write: {r5: 0}                               # adjust line 0, before column 6
  - expect: {de: "      __________"}             # adjust line 0, from column 6
  - expect: {de: "________________", times: 2}   # adjust lines 1 to 2
  - expect: {de: "________________"}             # adjust line 3
  #               ^ column 0, adjust.cleared: R5 cleared during the adjust is met when the count
  #                 wraps. Without the write to R5, DE would be high.
  - expect: {de: "________________", times: 28}  # adjust lines 4 to 31
  - expect: {de: "########"}                     # frame 1, row 0, line 0
