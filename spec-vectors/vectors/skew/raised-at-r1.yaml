format: 1
id: skew/raised-at-r1
about: A display skew set just before column R1 keeps DE high for one more clock.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [skew.corner]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "########"}          # row 0, line 0
  - write: {r8: 0x10}                 # row 0, line 0, before column 8
  - expect: {de: "        #_______"}  # row 0, line 0, from column 8
  #                       ^ column 8, skew.corner: So does a new cursor skew, and a display skew
  #                         that is raised just as DE changes. A skewed DE is high for whole
  #                         characters in a first line with R6 = 0. Without the write to R8, DE
  #                         would be low.
