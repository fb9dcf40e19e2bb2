format: 1
id: interlace/stopped-odd
about: On the HD6845S, with R6 put out of reach in the field of odd lines, that field repeats with
  the extra line.
parts: [hd6845s]
rules: [interlace.stopped, interlace.extra-line]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - skip: 12
  - write: {r6: 9}
  - skip: 132
  - expect:
      ra: "1*16 3*16 1*16 3*16 1*16 3*16 1*16 3*16 .*16"
      times: 2
