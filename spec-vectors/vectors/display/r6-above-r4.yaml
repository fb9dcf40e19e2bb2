format: 1
id: display/r6-above-r4
about: An R6 above R4 is never reached, so every row is displayed.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.r6-not-below-r4]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 3200, signal: ma, value: 0, gap: 31, skip: 63, parts: [um6845r, sy6845r, mc6845, hd6845r, um6845e, sy6845e, vl6845]},
        {settle: 3200, signal: vsync, value: 1, gap: 1, skip: 15}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 4, r7: 3, r9: 1}
steps:
  - expect: {de: "####____", times: 6}  # rows 0 to 2
  - expect: {de: "####____"}            # row 3, line 0
  #               ^ column 0, display.r6-not-below-r4: An R6 of R4 or more, which the makers forbid,
  #                 is compared like any other. Starting from R6 = 3, DE would be low.
  - expect: {de: "####____", times: 9}  # row 3, line 1 to frame 1, row 3, line 1
