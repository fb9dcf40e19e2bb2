format: 1
id: line/cut-short
about: On the gate arrays R0 lowered below the column ends the line with the next clock.
parts: [ams40489, ams40226]
rules: [line.cut-short]
grade: assumed
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
exact: true
registers: {r0: 31, r1: 4, r2: 6, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 20
  - write: {r0: 11}       # row 0, line 0, before column 20
  - expect: {ra: "0"}     # row 0, line 0, from column 20
  - expect: {ra: "1*12"}  # row 0, line 1
  #               ^ column 0, line.cut-short: R0 lowered below the column ends the line with the
  #                 next clock. Without the write to R0, RA would be 0.
  - expect: {ra: "0*12"}  # row 1, line 0
