format: 1
id: vsync/row-start-only-second-line
about: On the gate arrays the first clock of a row's second line is too late for R7.
parts: [ams40489, ams40226]
rules: [vsync.row-start-only]
grade: measured
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 80
  - write: {r7: 2}                                 # row 2, line 1, before column 0
  - expect: {vsync: "________________"}            # row 2, line 1
  - expect: {vsync: "________________"}            # row 3, line 0
  #                  ^ column 0, vsync.row-start-only: R7 set to the current row starts no VSYNC: it
  #                    is compared only on a row's first clock. Without the write to R7, VSYNC would
  #                    be high.
  - expect: {vsync: "________________", times: 2}  # row 3, line 1 to row 4, line 0
