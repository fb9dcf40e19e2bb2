format: 1
id: display/r6-zero-unmet
about: With rows of one line, R6 = 0 ends the display at column R1 of the first.
parts: [hd6845s, mc6845]
rules: [display.r6-zero-unmet]
grade: measured
origin: derived
start: [{settle: 2200, signal: vsync, value: 1, gap: 1, skip: 7, parts: [hd6845s]},
        {settle: 2200, signal: ma, value: 0, gap: 1, skip: 31}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r7: 3}
steps:
  - skip: 8
  - expect: {de: "________"}            # row 1, line 0
  #               ^ column 0, display.r6-zero-unmet: R6 = 0 ends the display for good at column R1
  #                 of a frame's first line. If R1 is not met, or R6 is raised before it, the
  #                 display goes on. Starting from R6 = 2, DE would be high.
  - expect: {de: "________", times: 2}  # rows 2 to 3
