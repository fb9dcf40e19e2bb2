format: 1
id: vsync/write-delay
about: On the HD6845S R7 set to the current row raises VSYNC one clock later.
parts: [hd6845s]
rules: [vsync.write-delay, vsync.mid-row]
grade: measured
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 80
  - expect: {vsync: "______"}            # row 2, line 1
  - write: {r7: 2}                       # row 2, line 1, before column 6
  - expect: {vsync: "      _#########"}  # row 2, line 1, from column 6
  #                        ^ column 6, vsync.write-delay: A pulse that a write starts in mid-line
  #                          rises one clock later than on the other types. On the um6845r, VSYNC
  #                          would be high.
  - expect: {vsync: "################"}  # row 3, line 0
