format: 1
id: interlace/stopped-even
about: On the HD6845S, with R6 put out of reach in the field of even lines, that field repeats.
parts: [hd6845s]
rules: [interlace.stopped]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - skip: 140
  - write: {r6: 9}
  - skip: 116
  - expect:
      ra: "0*16 2*16"
      times: 12
