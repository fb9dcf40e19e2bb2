format: 1
id: adjust/set-at-line-end
about: R5 raised from 0 just before a line's last clock does not reload the start address.
parts: [um6845r]
rules: [adjust.set-at-line-end]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 47
  - write: {r5: 1}          # row 1, line 0, before column 15
  - expect: {ma: "23"}      # row 1, line 0, from column 15
  #               ^ column 15, adjust.set-at-line-end: R5 raised from 0 in a line's last column
  #                 leaves the address alone.
  - expect: {ma: "8..23"}   # row 1, line 1
  - expect: {ma: "16..31"}  # row 2, line 0
