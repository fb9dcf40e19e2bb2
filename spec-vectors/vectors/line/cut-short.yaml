format: 1
id: line/cut-short
about: On the gate arrays R0 lowered below the column ends the line with the next clock.
parts: [ams40489, ams40226]
rules: [line.cut-short]
grade: assumed
origin: derived
registers: {r0: 31, r1: 4, r2: 6, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 20
  - write: {r0: 11}
  - expect:
      ra: "0 1*12 0*12"
