format: 1
id: frame/armed-by-r9
about: On the MC6845 R9 set to the current line in the last row, outside HSYNC, ends the frame
  there.
parts: [mc6845]
rules: [frame.armed-by-write]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 99
  - write: {r9: 0}                    # row 3, line 0, before column 3
  - expect: {de: "   _____________"}  # row 3, line 0, from column 3
  - expect:                           # frame 1, row 0, line 0
      ma: "0..7"
  #        ^ column 0, frame.armed-by-write: A write that meets R4 and R9 in mid-line makes that
  #          line the last, but not during HSYNC, nor before HSYNC in a frame's first line. Without
  #          the write to R9, MA would be 24 (0x18).
      de: "########"
