format: 1
id: tricks/line-to-line
about: "Line-to-line rupture, as in DTC and Yet Another Plasma: each line is a frame, with an
  address of its own."
parts: [hd6845s, ams40489, ams40226]
rules: [frame.one-line]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 70
  - write: {r4: 0}             # row 0, line 1, before column 6
  - skip: 394
  # in the frame's last line
  - write: {r9: 0, r13: 0x28}  # row 0, line 7, before column 16
  - skip: 48
  - expect:                    # frame 1, row 0, line 0
      ma: "0x3028..0x3037"
      ra: "0*16"
  - write: {r13: 0x50}         # frame 1, row 0, line 0, before column 16
  - skip: 48
  - expect:                    # frame 2, row 0, line 0
      ma: "0x3050..0x305F"
      ra: "0*16"
  - write: {r13: 0x78}         # frame 2, row 0, line 0, before column 16
  - skip: 48
  - expect:                    # frame 3, row 0, line 0
      ma: "0x3078..0x3087"
      ra: "0*16"
  - write: {r13: 0xA0}         # frame 3, row 0, line 0, before column 16
  - skip: 48
  - expect:                    # frame 4, row 0, line 0
      ma: "0x30A0..0x30AF"
      ra: "0*16"
  - write: {r13: 0xC8}         # frame 4, row 0, line 0, before column 16
  - skip: 48
  - expect:                    # frame 5, row 0, line 0
      ma: "0x30C8..0x30D7"
  #        ^ column 0, frame.one-line: With R4, R5 and R9 at 0, every line is a frame, and loads the
  #          start address. Without the latest write to R13, MA would be 12448 (0x30A0).
      ra: "0*16"
