format: 1
id: vsync/not-blocked-column-2
about: On the HD6845S R7 set to the current row before column 2 does start VSYNC.
parts: [hd6845s]
rules: [vsync.mid-row]
grade: measured
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 66
  - write: {r7: 2}                       # row 2, line 0, before column 2
  - expect: {vsync: "  _#############"}  # row 2, line 0, from column 2
  #                     ^ column 3, vsync.mid-row: R7 set to the current row starts VSYNC on the
  #                       next clock, even in mid-line. Without the write to R7, VSYNC would be low.
  - expect: {vsync: "################"}  # row 2, line 1
