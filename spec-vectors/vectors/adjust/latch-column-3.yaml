format: 1
id: adjust/latch-column-3
about: R5 set before column 3 of the last line is too late.
parts: [hd6845s]
rules: [adjust.latch]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 115
  - write: {r5: 1}
  - expect:
      de: "_*13 #*8"
