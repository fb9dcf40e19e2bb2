format: 1
id: display/r6-zero-unmet
about: With rows of one line, R6 = 0 is never met, and every row is displayed.
parts: [hd6845s, mc6845]
rules: [display.r6-zero-unmet]
grade: assumed
origin: derived
start: [{settle: 2200, signal: vsync, value: 1, gap: 1, skip: 7, parts: [hd6845s]},
        {settle: 2200, signal: ma, value: 0, gap: 1, skip: 31}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r7: 3}
steps:
  - skip: 8
  - expect: {de: "####____"}            # row 1, line 0
  #               ^ column 0, display.r6-zero-unmet: If row 0 or R6 = 0 is over before a frame's
  #                 second line, that R6 is never met and the display goes on. On the um6845r, DE
  #                 would be low.
  - expect: {de: "####____", times: 2}  # rows 2 to 3
