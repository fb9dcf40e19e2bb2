format: 1
id: vsync/ghost-first-clock
about: A VSYNC that starts in mid-line together with HSYNC is hidden.
parts: [mc6845]
rules: [vsync.ghost-edge]
grade: measured
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 76
  - write: {r7: 2}                       # row 2, line 0, before column 12
  - expect:                              # row 2, line 0, from column 12
      hsync: "            ##__"
      vsync: "            ____"
  - expect: {vsync: "________________"}  # row 2, line 1
  - expect: {vsync: "________________"}  # row 3, line 0
  #                  ^ column 0, vsync.ghost-edge: A VSYNC that a write starts is hidden on HSYNC's
  #                    first clock, unless that is column 0, and on the clock after its last.
  #                    Without the write to R7, VSYNC would be high.
