format: 1
id: display/r1-lowered
about: R1 lowered to a column still to come narrows that very line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.columns, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 76, skip: 255}]
registers: {r0: 31, r1: 20, r2: 24, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 4
  - write: {r1: 12}                                   # row 0, line 0, before column 4
  - expect: {de: "    ########____________________"}  # row 0, line 0, from column 4
  #                           ^ column 12, display.columns: DE is high for the first R1 clocks of
  #                             each displayed line. Without the write to R1, DE would be high.
  - expect: {de: "############____________________"}  # row 0, line 1
