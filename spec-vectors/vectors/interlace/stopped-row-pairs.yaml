format: 1
id: interlace/stopped-row-pairs
about: On the MC6845, with R6 put out of reach in the field of even lines, that field repeats.
parts: [mc6845]
rules: [interlace.stopped]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 1, r6: 1, r7: 1, r8: 3, r9: 3}
steps:
  - skip: 140
  - write: {r6: 9}
  - skip: 116
  - expect:
      ra: "0*16 2*16"
      times: 12
