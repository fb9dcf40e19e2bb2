format: 1
id: skew/change
about: A skew set as the display ends shows its last character again.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [skew.change]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "########"}          # row 0, line 0
  - write: {r8: 0x10}                 # row 0, line 0, before column 8
  - expect: {de: "        #_______"}  # row 0, line 0, from column 8
  #                       ^ column 8, skew.change: A new display skew applies from the next clock,
  #                         to a delay line that has been running all along. Without the write to
  #                         R8, DE would be low.
  - expect: {de: "_########_______"}  # row 0, line 1
