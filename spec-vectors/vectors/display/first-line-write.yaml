format: 1
id: display/first-line-write
about: R6 cleared during a frame's first line lets that line finish.
parts: [hd6845s, mc6845]
rules: [display.first-line]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 2
  - write: {r6: 0}                              # row 0, line 0, before column 2
  - expect: {de: "  ######________"}            # row 0, line 0, from column 2
  #                 ^ column 2, display.first-line: With R6 = 0, a frame's first line shows the
  #                   first half of each character. On the um6845r, DE would be low.
  - expect: {de: "________________", times: 2}  # row 0, line 1 to row 1, line 0
