format: 1
id: tricks/rvll-fails-on-types-3-and-4
about: R.V.L.L. fails on the gate arrays, where a raised R9 gives the frame another line.
parts: [ams40489, ams40226]
rules: [row.late-write]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
exact: true
registers: {r0: 63, r1: 40, r2: 46, r3: 0x86, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 70
  - write: {r4: 0}                     # row 0, line 1, before column 6
  - skip: 384
  # in the frame's last line
  - write: {r0: 57, r9: 3, r13: 0x28}  # row 0, line 7, before column 6
  - skip: 52
  - write: {r0: 1}                     # frame 1, row 0, line 0, before column 0
  - expect: {ra: "0*2"}                # frame 1, row 0, line 0
  - expect: {ra: "1*2"}                # frame 1, row 0, line 1
  - expect: {ra: "2*2"}                # frame 1, row 0, line 2
  - write: {r0: 55}                    # frame 1, row 0, line 3, before column 0
  - expect: {ra: "3*16"}               # frame 1, row 0, line 3
  - write: {r9: 4, r13: 0x50}          # frame 1, row 0, line 3, before column 16
  - skip: 40
  - write: {r0: 1}                     # frame 1, row 0, line 4, before column 0
  - expect: {ra: "4*2"}                # frame 1, row 0, line 4
  - expect: {ra: "0*2"}                # frame 2, row 0, line 0
  - expect: {ra: "1*2"}                # frame 2, row 0, line 1
  - expect: {ra: "2*2"}                # frame 2, row 0, line 2
  - write: {r0: 63}                    # frame 2, row 0, line 3, before column 0
  - expect: {ra: "3*16"}               # frame 2, row 0, line 3
  #               ^ column 2, row.late-write: R9 is compared when a line ends, so a write in
  #                 mid-line decides whether that line is its row's last. Without the latest write
  #                 to R0, RA would be 4.
