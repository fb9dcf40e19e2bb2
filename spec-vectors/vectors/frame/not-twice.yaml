format: 1
id: frame/not-twice
about: On the MC6845 R4 cleared after the first line's HSYNC gives two frames of one line, and then
  the row counter runs on.
parts: [mc6845]
rules: [frame.not-twice, frame.armed-by-write]
grade: measured
origin: derived
start: [{settle: 4100, signal: de, value: 1, gap: 52, skip: 127}]
registers: {r0: 15, r1: 12, r2: 2, r3: 0x12, r4: 7, r6: 2, r7: 3}
steps:
  - skip: 7
  - write: {r4: 0}                      # row 0, line 0, before column 7
  - skip: 9
  - expect: {ma: "0..7 .*8", times: 2}  # frame 1, row 0, line 0 to frame 2, row 0, line 0
  - expect: {ma: "12..19"}              # frame 2, row 1, line 0
  #               ^ column 0, frame.not-twice: If R4 and R9 are met when a line's HSYNC ends, the
  #                 next line does not start as the last, so R4 = R9 = 0 gives no frames of one
  #                 line. On the um6845r, MA would be 0.
