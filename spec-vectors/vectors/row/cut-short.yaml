format: 1
id: row/cut-short
about: On the gate arrays R9 lowered below the line ends the row with that line.
parts: [ams40489, ams40226]
rules: [row.cut-short]
grade: measured
origin: derived
start: [{settle: 19200, signal: de, value: 1, gap: 136, skip: 511}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 84
  - write: {r9: 2}        # row 0, line 5, before column 4
  - expect: {ra: "5*12"}  # row 0, line 5, from column 4
  - expect: {ra: "0*16"}  # row 1, line 0
  #               ^ column 0, row.cut-short: R9 lowered below the line ends the row with that line.
  #                 Without the write to R9, RA would be 6.
  - expect: {ra: "1*16"}  # row 1, line 1
  - expect: {ra: "2*16"}  # row 1, line 2
  - expect: {ra: "0*8"}   # row 2, line 0
