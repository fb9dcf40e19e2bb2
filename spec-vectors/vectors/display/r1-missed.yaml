format: 1
id: display/r1-missed
about: R1 lowered below the column is missed, and the display runs on past the old R1.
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
  - skip: 12
  - write: {r1: 4}                                    # row 0, line 0, before column 12
  - expect: {de: "            ###################."}  # row 0, line 0, from column 12
  #                                   ^ column 20, display.columns: DE is high for the first R1
  #                                     clocks of each displayed line. Without the write to R1, DE
  #                                     would be low.
  - expect: {de: "####____________________________"}  # row 0, line 1
