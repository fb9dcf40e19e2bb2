format: 1
id: adjust/changed-at-line-end
about: R5 changed from 1 to 2 just before a line's last clock leaves the address alone.
parts: [um6845r]
rules: [address.row]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 48, skip: 143}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 1, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 47
  - write: {r5: 2}         # row 1, line 0, before column 15
  - expect: {ma: "23"}     # row 1, line 0, from column 15
  #               ^ column 15, address.row: Every line of a row starts at the same address, R1 above
  #                 the row before. Starting from R1 = 9, MA would be 24 (0x18).
  - expect: {ma: "8..15"}  # row 1, line 1
