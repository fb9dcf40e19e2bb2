format: 1
id: display/r6-zero-in-row-0
about: On the UM6845R, R6 = 0 inside row 0 is a true match, and restoring R6 brings nothing back.
parts: [um6845r]
rules: [display.stays-off, display.zero-rows]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 12
  - write: {r6: 0}
  - expect:
      de: "_*16"
  - write: {r6: 2}
  - expect:
      de: "_*100"
