format: 1
id: tricks/rvll-fails-on-type-1
about: R.V.L.L. fails on type 1, which has no last line to latch, so RA runs past R9.
parts: [um6845r]
rules: [row.overrun]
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
  - write: {r0: 1}                     # row 0, line 8, before column 0
  - expect: {ra: "8*2"}                # row 0, line 8
  - expect: {ra: "9*2"}                # row 0, line 9
  - expect: {ra: "10*2"}               # row 0, line 10
  - write: {r0: 55}                    # row 0, line 11, before column 0
  - expect: {ra: "11*16"}              # row 0, line 11
  - write: {r9: 4, r13: 0x50}          # row 0, line 11, before column 16
  - skip: 40
  - write: {r0: 1}                     # row 0, line 12, before column 0
  - expect: {ra: "12*2"}               # row 0, line 12
  - expect: {ra: "13*2"}               # row 0, line 13
  - expect: {ra: "14*2"}               # row 0, line 14
  - expect: {ra: "15*2"}               # row 0, line 15
  - write: {r0: 63}                    # row 0, line 16, before column 0
  - expect: {ra: "16*16"}              # row 0, line 16
  #               ^ column 2, row.overrun: R9 lowered below the line is missed: the line counts to
  #                 31, wraps, and meets R9 in the same row. Without the latest write to R0, RA
  #                 would be 17.
