format: 1
id: vsync/short-line
about: On the HD6845S row R7 starts no VSYNC after a line of two clocks.
parts: [hd6845s]
rules: [vsync.short-line]
grade: measured
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 80
  - write: {r0: 1}                       # row 2, line 1, before column 0
  - skip: 2
  - write: {r0: 15}                      # row 3, line 0, before column 0
  - expect: {vsync: "________________"}  # row 3, line 0
  #                  ^ column 0, vsync.short-line: A row that follows a line of one or two clocks
  #                    starts no VSYNC. On the um6845r, VSYNC would be high.
  - expect: {vsync: "________________"}  # row 3, line 1
