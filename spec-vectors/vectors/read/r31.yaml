format: 1
id: read/r31
about: On the UM6845R R31's low seven bits read as 1.
parts: [um6845r]
rules: [read.r31]
grade: measured
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - read: {r31: 0x7F, mask: 0x7F}  # row 0, line 0, before column 0
  #   ^ read.r31: R31's low seven bits read as 1. On the hd6845s, this would read 0x00.
