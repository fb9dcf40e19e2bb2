format: 1
id: address/older-row
about: On the UM6845R row 1 starts where the last frame's rows ended, if row 0 misses R1.
parts: [um6845r]
rules: [address.older-row, address.row-repeats]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 147
  - write: {r1: 20}         # frame 1, row 0, line 1, before column 3
  - skip: 16
  - write: {r1: 8}          # frame 1, row 1, line 0, before column 3
  - expect: {ma: "35..39"}  # frame 1, row 1, line 0, from column 3
  #               ^ column 3, address.older-row: The start address bypasses the row's latch, so if
  #                 row 0 captures none, row 1 starts at the address that was last captured. On the
  #                 hd6845s, MA would be 3.
