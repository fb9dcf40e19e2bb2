format: 1
id: read/r31-top-bit
about: On the UM6845R R31's top bit reads as 1.
parts: [um6845r]
rules: [read.r31-top-bit]
grade: assumed
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - read: {r31: 0x80, mask: 0x80}  # row 0, line 0, before column 0
  #   ^ read.r31-top-bit: R31's top bit reads as 1. On the hd6845s, this would read 0x00.
