format: 1
id: frame/latch-line-before
about: R4 raised in the last row, a line before its last, lets the frame go on.
parts: [hd6845s]
rules: [frame.rows, register.mid-frame]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 104
  - write: {r4: 5}
  - expect:
      de: "_*88 #*8"
