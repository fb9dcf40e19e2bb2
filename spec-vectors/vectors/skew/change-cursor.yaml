format: 1
id: skew/change-cursor
about: A cursor skew of 2 set just after the cursor shows it again.
parts: [hd6845s, mc6845-1, vl6845]
rules: [skew.corner]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r11: 1, r15: 2}
steps:
  - expect: {cursor: "__#"}               # row 0, line 0
  - write: {r8: 0x80}                     # row 0, line 0, before column 3
  - expect: {cursor: "   _#___________"}  # row 0, line 0, from column 3
  #                       ^ column 4, skew.corner: So does a new cursor skew, and a display skew
  #                         that is raised just as DE changes. A skewed DE is high for whole
  #                         characters in a first line with R6 = 0. Without the write to R8, CURSOR
  #                         would be low.
  - expect: {cursor: "____#___________"}  # row 0, line 1
