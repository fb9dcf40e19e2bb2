format: 1
id: frame/not-twice
about: On the MC6845 R4 cleared after the first line's HSYNC gives two frames of one line, and then
  the row counter runs on.
parts: [mc6845]
rules: [frame.not-twice, frame.armed-by-write]
grade: measured
origin: derived
registers: {r0: 15, r1: 12, r2: 2, r3: 0x12, r4: 7, r6: 2, r7: 3}
steps:
  - skip: 7
  - write: {r4: 0}
  - expect:
      ma: ".*9 0..7 .*8 0..7 .*8 12..19"
