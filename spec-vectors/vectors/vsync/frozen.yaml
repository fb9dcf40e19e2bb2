format: 1
id: vsync/frozen
about: On the HD6845S a pulse of one line outlasts any number of lines of one clock.
parts: [hd6845s]
rules: [vsync.frozen]
grade: measured
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x12, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 96
  - write: {r0: 0}                       # row 3, line 0, before column 0
  - expect: {vsync: "#", times: 20}      # row 3, line 0 to row 3, line 0
  - write: {r0: 15}                      # row 3, line 0, before column 0
  - expect: {vsync: "################"}  # row 3, line 0
  - expect: {vsync: "________________"}  # row 3, line 1
  #                  ^ column 0, vsync.frozen: Lines of one clock do not count towards the width.
  #                    Without the latest write to R0, VSYNC would be high.
