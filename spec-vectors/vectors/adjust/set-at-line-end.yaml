format: 1
id: adjust/set-at-line-end
about: R5 raised from 0 just before a line's last clock makes the next line start from R12 and R13,
  in row 1.
parts: [um6845r]
rules: [adjust.set-at-line-end]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 40
  - write: {r13: 0x40}          # row 1, line 0, before column 8
  - skip: 7
  - write: {r5: 1}              # row 1, line 0, before column 15
  - expect: {ma: "0x17"}        # row 1, line 0, from column 15
  - expect: {ma: "0x40..0x47"}  # row 1, line 1
  #               ^ column 0, adjust.set-at-line-end: R5 raised from 0 just before a line's last
  #                 clock upsets the address: each line starts from R12 and R13, until a row's
  #                 address is captured. Without the write to R5, MA would be 8.
