format: 1
id: hsync/cancel
about: On the UM6845R a width of 0 written during HSYNC ends the pulse.
parts: [um6845r]
rules: [hsync.cancel]
grade: measured
origin: derived
registers: {r0: 31, r1: 4, r2: 6, r3: 0x1E, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      hsync: "______####"
  - write: {r3: 0x10}
  - expect:
      hsync: "_*22"
