format: 1
id: tricks/kefrens-bars-fails-on-type-2
about: Kefrens bars last for two lines on type 2, and then the display ends.
parts: [mc6845]
rules: [frame.not-twice]
grade: measured
origin: derived
start: [{settle: 223500, signal: de, value: 1, gap: 3632, skip: 39935}]
registers: {r0: 127, r1: 80, r2: 98, r3: 0x28, r4: 38, r6: 32, r7: 34, r9: 7, r12: 6}
steps:
  - skip: 140
  - write: {r4: 0, r6: 1, r7: 127}       # row 0, line 1, before column 12
  - skip: 776
  - write: {r9: 0}                       # row 0, line 7, before column 20
  - skip: 108
  - expect: {de: "#*80 _*48", times: 2}  # frame 1, row 0, line 0 to frame 2, row 0, line 0
  - expect: {de: "_*128"}                # frame 2, row 1, line 0
  #               ^ column 0, frame.not-twice: If R4 and R9 are met when a line's HSYNC ends, the
  #                 next line does not start as the last, so R4 = R9 = 0 gives no frames of one
  #                 line. Without the write to R9, DE would be high.
  - expect: {de: "_*128"}                # frame 2, row 2, line 0
