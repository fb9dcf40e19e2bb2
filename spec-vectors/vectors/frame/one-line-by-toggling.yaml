format: 1
id: frame/one-line-by-toggling
about: On the MC6845 frames of one line work if R9 is wrong when every other HSYNC ends, and is then
  put right.
parts: [mc6845]
rules: [frame.armed-by-write, frame.armed]
grade: measured
origin: derived
start: [{settle: 11700, signal: ra, value: 0, gap: 1, skip: 63}]
registers: {r0: 31, r1: 24, r2: 4, r3: 0x16, r6: 1, r7: 3, r9: 1}
steps:
  - skip: 46
  - write: {r9: 0}             # row 0, line 1, before column 14
  - skip: 18
  - expect: {ma: "0x0..0x5"}   # frame 1, row 0, line 0
  - write: {r9: 1}             # frame 1, row 0, line 0, before column 6
  - skip: 8
  - write: {r9: 0, r13: 0x40}  # frame 1, row 0, line 0, before column 14
  - skip: 18
  - expect:                    # frame 2, row 0, line 0
      ma: "0x40..0x43"
      ra: "0*4"
  - write: {r13: 0x80}         # frame 2, row 0, line 0, before column 4
  - skip: 28
  - expect:                    # frame 3, row 0, line 0
      ma: "0x80..0x83"
  #        ^ column 0, frame.armed-by-write: A write that meets R4 and R9 in mid-line makes that
  #          line the last, but not during HSYNC, nor before HSYNC in a frame's first line. Without
  #          the latest write to R13, MA would be 64 (0x40).
      ra: "0*4"
