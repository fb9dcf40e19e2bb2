format: 1
id: adjust/overrun-ra
about: In an adjust that overruns, RA wraps from 31 to 0.
parts: [hd6845s]
rules: [adjust.overrun, adjust.line-counter]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 6, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 196
  - write: {r5: 3}
  # The rest of adjust line 4, and lines 5 to 29.
  - skip: 412
  - expect:
      ra: "30*16 31*16 0*16 1*16 2*16 0*16 1*16"
