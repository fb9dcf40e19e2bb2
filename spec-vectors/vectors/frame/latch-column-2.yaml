format: 1
id: frame/latch-column-2
about: R4 raised before column 2 of the last line is already too late.
parts: [hd6845s]
rules: [frame.last-line-latch]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 114
  - write: {r4: 5}
  - expect:
      de: "_*14 #*8"
