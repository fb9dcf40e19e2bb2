format: 1
id: display/columns
about: DE is high for the first R1 clocks of each displayed line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.columns]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 21, skip: 63}]
registers: {r0: 7, r1: 3, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "###_____"}            # row 0, line 0
  #                  ^ column 3, display.columns: DE is high for the first R1 clocks of each
  #                    displayed line. Starting from R1 = 4, DE would be high.
  - expect: {de: "###_____", times: 3}  # row 0, line 1 to row 1, line 1
