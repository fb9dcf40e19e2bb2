format: 1
id: adjust/set-at-line-end
about: R5 raised from 0 just before a line's last clock does not reload the start address.
parts: [um6845r]
rules: [adjust.set-at-line-end]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 47
  - write: {r5: 1}
  - expect:
      ma: "23 8..23 16..31"
