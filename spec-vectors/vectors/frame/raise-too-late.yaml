format: 1
id: frame/raise-too-late
about: Where the last line is latched, R4 raised just before the frame's last clock adds no row.
parts: [hd6845s, mc6845]
rules: [frame.write-at-line-end]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 127
  - write: {r4: 4}                    # row 3, line 1, before column 15
  - expect: {de: "               _"}  # row 3, line 1, from column 15
  - expect: {de: "########"}          # frame 1, row 0, line 0
  #               ^ column 0, frame.write-at-line-end: A write to R4 or R9 just before a line's last
  #                 clock counts as an earlier one would, but for the rules that name that clock.
  #                 With the write to R4 made 15 clocks sooner, DE would be low.
