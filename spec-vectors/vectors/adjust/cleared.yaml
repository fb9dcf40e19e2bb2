format: 1
id: adjust/cleared
about: R5 cleared in the first adjust line makes the adjust 32 lines long.
parts: [um6845r]
rules: [adjust.cleared]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 134
  - write: {r5: 0}
  - expect:
      de: "_*506 #*8"
