format: 1
id: display/hsync-ends-with-line
about: An HSYNC that ends with a line leaves the next line displayed.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.columns]
grade: datasheet
weaker:
  measured: [hd6845s, um6845r, mos6545-1, ams40489, ams40226]
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 3200, signal: ma, value: 0, gap: 31, skip: 63, parts: [sy6845r, um6845e, sy6845e, vl6845]},
        {settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 6, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "####____"}            # row 0, line 0
  #                   ^ column 4, display.columns: DE is high for the first R1 clocks of each
  #                     displayed line. Starting from R1 = 5, DE would be high.
  - expect: {de: "####____", times: 3}  # row 0, line 1 to row 1, line 1
