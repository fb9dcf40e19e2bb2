format: 1
id: vsync/row-start-only-second-line
about: On the gate arrays the first clock of a row's second line is too late for R7.
parts: [ams40489, ams40226]
rules: [vsync.row-start-only]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 80
  - write: {r7: 2}
  - expect:
      vsync: "_*64"
