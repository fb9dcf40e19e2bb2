format: 1
id: display/no-first-line
about: R6 = 0 hides even a frame's first line.
parts: [um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
        ams40489, ams40226, vl6845]
rules: [display.zero-rows]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 3200, signal: vsync, value: 1, gap: 1, skip: 15, parts: [mc6845-1, sy6545-1, r6545, r6545-1, mos6545-1]},
        {settle: 3200, signal: ma, value: 0, gap: 31, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r7: 3, r9: 1}
steps:
  - expect: {de: "________"}             # row 0, line 0
  #               ^ column 0, display.zero-rows: R6 = 0 ends the display in row 0. Starting from R6
  #                 = 1, DE would be high.
  - expect: {de: "________", times: 15}  # row 0, line 1 to frame 1, row 3, line 1
