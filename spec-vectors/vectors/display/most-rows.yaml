format: 1
id: display/most-rows
about: R6 = R4 = 127 blanks only the last row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.r6-not-below-r4]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 4100, signal: de, value: 1, gap: 8, skip: 1023, parts: [hd6845s, um6845r, mc6845, ams40489, ams40226, vl6845]},
        {settle: 4100, signal: vsync, value: 1, gap: 1, skip: 7}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 127, r6: 127, r7: 127}
steps:
  - expect: {de: "####____", times: 127}  # rows 0 to 126
  - expect: {de: "________"}              # row 127, line 0
  #               ^ column 0, display.r6-not-below-r4: An R6 of R4 or more, which the makers forbid,
  #                 is compared like any other. Starting from R4 = 126, DE would be high.
  - expect: {de: "####____", times: 127}  # frame 1, rows 0 to 126
  - expect: {de: "________"}              # frame 1, row 127, line 0
