format: 1
id: frame/one-line-by-toggling
about: On the MC6845 frames of one line work if R9 is wrong when every other HSYNC ends, and is then
  put right.
parts: [mc6845]
rules: [frame.armed-by-write, frame.armed]
grade: measured
origin: derived
registers: {r0: 31, r1: 24, r2: 4, r3: 0x16, r6: 1, r7: 3, r9: 1}
steps:
  - skip: 46
  - write: {r9: 0}
  - skip: 18
  - expect:
      ma: "0..5"
  - write: {r9: 1}
  - skip: 8
  - write: {r9: 0, r13: 0x40}
  - skip: 18
  - expect:
      ma: "0x40..0x43"
      ra: "0*4"
  - write: {r13: 0x80}
  - skip: 28
  - expect:
      ma: "0x80..0x83"
      ra: "0*4"
