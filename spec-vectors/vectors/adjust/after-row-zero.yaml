format: 1
id: adjust/after-row-zero
about: In a frame of one row, the adjust line has the address of one more row.
parts: [um6845r]
rules: [adjust.after-row-zero]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r5: 1, r6: 1, r7: 3, r9: 1}
steps:
  - skip: 16
  - expect:
      ma: "4..11 0..3"
