format: 1
id: vsync/extra-partial-line
about: On the HD6845S a pulse of two lines that starts in mid-line lasts for two more.
parts: [hd6845s]
rules: [vsync.extra-partial-line]
grade: measured
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 70
  - write: {r7: 2}                       # row 2, line 0, before column 6
  - expect: {vsync: "      _#########"}  # row 2, line 0, from column 6
  - expect: {vsync: "################"}  # row 2, line 1
  - expect: {vsync: "################"}  # row 3, line 0
  #                  ^ column 0, vsync.extra-partial-line: A pulse that starts in mid-line lasts for
  #                    the rest of that line, and then for its full width.
  - expect: {vsync: "________________"}  # row 3, line 1
