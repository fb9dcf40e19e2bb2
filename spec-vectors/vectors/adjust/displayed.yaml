format: 1
id: adjust/displayed
about: If R6 is never reached, the adjust lines are displayed too.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [adjust.lines, display.r6-not-below-r4]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 5500, signal: vsync, value: 1, gap: 68, skip: 55, parts: [ams40489, ams40226]},
        {settle: 5500, signal: vsync, value: 1, gap: 1, skip: 55}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 3, r6: 9, r7: 3, r9: 3}
steps:
  - skip: 120
  - expect: {de: "####____"}            # row 3, line 3
  - expect: {de: "####____"}            # adjust line 0
  #               ^ column 0, adjust.lines: R5 more lines follow the last row.
  - expect: {de: "####____", times: 3}  # adjust line 1 to frame 1, row 0, line 0
