format: 1
id: display/r6-zero-cancelled
about: R6 raised from 0 in a first line that never meets R1 lets the second line be displayed.
parts: [hd6845s, mc6845]
rules: [display.r6-zero-unmet]
grade: measured
origin: derived
start: [{settle: 6200, signal: vsync, value: 1, gap: 1, skip: 31, parts: [hd6845s]},
        {settle: 6200, signal: de, value: 1, gap: 1, skip: 127}]
registers: {r0: 15, r1: 20, r2: 10, r3: 0x12, r4: 3, r7: 3, r9: 1}
steps:
  - skip: 6
  - write: {r6: 2}            # row 0, line 0, before column 6
  - skip: 10
  - expect: {de: "########"}  # row 0, line 1
  #               ^ column 0, display.r6-zero-unmet: R6 = 0 ends the display for good at column R1
  #                 of a frame's first line. If R1 is not met, or R6 is raised before it, the
  #                 display goes on. Without the write to R6, DE would be low.
