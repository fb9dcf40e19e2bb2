format: 1
id: tricks/line-to-line-fails-on-type-2
about: Type 0's line-to-line rupture lasts for two lines on type 2, and then rows follow on.
parts: [mc6845]
rules: [frame.not-twice]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 70
  - write: {r4: 0}                  # row 0, line 1, before column 6
  - skip: 394
  # in the frame's last line
  - write: {r9: 0, r13: 0x28}       # row 0, line 7, before column 16
  - skip: 48
  - expect: {ma: "0x3028..0x3037"}  # frame 1, row 0, line 0
  - write: {r13: 0x50}              # frame 1, row 0, line 0, before column 16
  - skip: 48
  - expect: {ma: "0x3050..0x305F"}  # frame 2, row 0, line 0
  #               ^ column 0, frame.not-twice: If R4 and R9 are met when a line's HSYNC ends, the
  #                 next line does not start as the last, so R4 = R9 = 0 gives no frames of one
  #                 line. Without the write to R9, MA would be 12328 (0x3028).
  - write: {r13: 0xA0}              # frame 2, row 0, line 0, before column 16
  - skip: 48
  - expect: {ma: "0x3078..0x3087"}  # frame 2, row 1, line 0
