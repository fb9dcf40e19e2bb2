format: 1
id: vsync/row-start-only
about: On the gate arrays R7 set to the current row in mid-line waits for the next frame.
parts: [ams40489, ams40226]
rules: [vsync.row-start-only]
grade: measured
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 70
  - write: {r7: 2}                                  # row 2, line 0, before column 6
  - expect: {vsync: "      __________"}             # row 2, line 0, from column 6
  - expect: {vsync: "________________"}             # row 2, line 1
  - expect: {vsync: "________________"}             # row 3, line 0
  #                  ^ column 0, vsync.row-start-only: R7 set to the current row starts no VSYNC: it
  #                    is compared only on a row's first clock. Without the write to R7, VSYNC would
  #                    be high.
  - expect: {vsync: "________________", times: 21}  # row 3, line 1 to frame 1, row 1, line 1
  - expect: {vsync: "################", times: 2}   # frame 1, row 2
