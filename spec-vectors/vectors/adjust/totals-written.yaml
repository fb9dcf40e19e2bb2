format: 1
id: adjust/totals-written
about: R9 raised in the last line of the last row leaves the adjust to start at RA 0.
parts: [hd6845s, mc6845]
rules: [adjust.totals-written]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 2, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 118
  - write: {r9: 3}
  - expect:
      ra: "1*10 0*16 1*16 0*16"
