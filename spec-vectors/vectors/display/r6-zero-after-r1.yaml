format: 1
id: display/r6-zero-after-r1
about: R6 raised from 0 after the first line's column R1 is too late.
parts: [hd6845s, mc6845, vl6845]
rules: [display.zero-rows, display.stays-off]
grade: measured
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 6200, signal: vsync, value: 1, gap: 1, skip: 31, parts: [hd6845s]},
        {settle: 6200, signal: ma, value: 0, gap: 63, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r7: 3, r9: 1}
steps:
  - skip: 12
  - write: {r6: 2}                    # row 0, line 0, before column 12
  - skip: 4
  - expect: {de: "________________"}  # row 0, line 1
  #               ^ column 0, display.zero-rows: R6 = 0 ends the display in row 0. With the write to
  #                 R6 made 12 clocks sooner, DE would be high.
  - expect: {de: "________________"}  # row 1, line 0
