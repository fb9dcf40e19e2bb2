format: 1
id: adjust/line-counter
about: RA runs past R9 in a long adjust.
parts: [hd6845s, ams40489, ams40226]
rules: [adjust.line-counter]
grade: measured
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - expect:
      ra: "0*8 1*8 2*8 3*8 4*8 0*8 1*8 0*8"
