format: 1
id: adjust/line-counter-one-row
about: However long the adjust, row R4 + 2 is never reached.
parts: [hd6845s, ams40489, ams40226]
rules: [adjust.line-counter]
grade: measured
origin: derived
start: [{settle: 3300, signal: de, value: 1, gap: 40, skip: 103}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 5, r9: 1}
steps:
  - expect: {vsync: "________", times: 10}  # row 0, line 0 to adjust line 1
  - expect: {vsync: "________"}             # adjust line 2
  #                  ^ column 0, adjust.line-counter: The line counter itself measures the adjust,
  #                    so RA runs past R9 and the row does not step again. On the um6845r, VSYNC
  #                    would be high.
  - expect: {vsync: "________", times: 15}  # adjust line 3 to frame 1, adjust line 4
