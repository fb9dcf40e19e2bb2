format: 1
id: adjust/cleared
about: R5 cleared in the first adjust line is never met, so the row counter runs on through 127 to
  R7.
parts: [um6845r]
rules: [adjust.cleared]
grade: assumed
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 64, skip: 175}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 134
  - write: {r5: 0}                                   # adjust line 0, before column 6
  - skip: 218
  - expect: {vsync: "________________", times: 6}    # rows 11 to 13
  - expect: {vsync: "________________"}              # row 14, line 0
  #                  ^ column 0, adjust.cleared: R5 cleared during the adjust is never met. R4 and
  #                    R9 go on making frames, and a new R5 ends one as soon as the count meets it.
  #                    Without the write to R5, VSYNC would be high.
  - expect: {vsync: "________________", times: 233}  # row 14, line 1 to row 2, line 1
  - expect: {vsync: "################"}              # row 3, line 0
