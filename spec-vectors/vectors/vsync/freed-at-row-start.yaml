format: 1
id: vsync/freed-at-row-start
about: On the HD6845S R7 moved away while a frame of one row starts can match row 0 again.
parts: [hd6845s]
rules: [vsync.mid-row]
grade: measured
origin: derived
start: [{settle: 10200, signal: ra, value: 0, gap: 1, skip: 63}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x12, r6: 1, r9: 3}
steps:
  - skip: 22
  - write: {r7: 5}                       # row 0, line 1, before column 6
  - skip: 64
  - write: {r7: 0}                       # frame 1, row 0, line 1, before column 6
  - expect: {vsync: "      _#########"}  # frame 1, row 0, line 1, from column 6
  #                         ^ column 7, vsync.mid-row: R7 set to the current row starts VSYNC on the
  #                           next clock, even in mid-line. Without the latest write to R7, VSYNC
  #                           would be low.
  - expect: {vsync: "################"}  # frame 1, row 0, line 2
  - expect: {vsync: "________________"}  # frame 1, row 0, line 3
