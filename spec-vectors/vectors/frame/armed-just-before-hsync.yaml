format: 1
id: frame/armed-just-before-hsync
about: On the MC6845 R4 set to the current row a clock before HSYNC ends the frame.
parts: [mc6845]
rules: [frame.armed-by-write]
grade: measured
origin: derived
start: [{settle: 6400, signal: de, value: 1, gap: 104, skip: 255}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 121
  - write: {r4: 3}                    # row 3, line 1, before column 9
  - expect: {de: "         _______"}  # row 3, line 1, from column 9
  - expect: {de: "########"}          # frame 1, row 0, line 0
  #               ^ column 0, frame.armed-by-write: A write that meets R4 and R9 in mid-line makes
  #                 that line the last, but not during HSYNC, nor before HSYNC in a frame's first
  #                 line. Without the write to R4, DE would be low.
