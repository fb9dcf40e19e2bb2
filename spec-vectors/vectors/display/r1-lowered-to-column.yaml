format: 1
id: display/r1-lowered-to-column
about: R1 set to the next clock's column blanks that clock.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.columns, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "#####"}             # row 0, line 0
  - write: {r1: 5}                    # row 0, line 0, before column 5
  - expect: {de: "     ___________"}  # row 0, line 0, from column 5
  #                    ^ column 5, display.columns: DE is high for the first R1 clocks of each
  #                      displayed line. Without the write to R1, DE would be high.
  - expect: {de: "#####___________"}  # row 0, line 1
