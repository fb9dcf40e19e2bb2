format: 1
id: vsync/three-clock-line
about: On the HD6845S row R7 starts VSYNC after a line of three clocks.
parts: [hd6845s]
rules: [vsync.position]
grade: measured
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 80
  - write: {r0: 2}                       # row 2, line 1, before column 0
  - skip: 3
  - write: {r0: 15}                      # row 3, line 0, before column 0
  - expect: {vsync: "################"}  # row 3, line 0
  #                        ^ column 6, vsync.position: VSYNC rises on the first clock of the row
  #                          whose number, counted from 0, equals R7. Without the latest write to
  #                          R0, VSYNC would be low.
  - expect: {vsync: "################"}  # row 3, line 1
