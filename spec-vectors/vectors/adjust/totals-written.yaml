format: 1
id: adjust/totals-written
about: R9 raised in the last line of the last row leaves the adjust to start at RA 0.
parts: [hd6845s, mc6845]
rules: [adjust.totals-written]
grade: assumed
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 56, skip: 159}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 2, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 118
  - write: {r9: 3}        # row 3, line 1, before column 6
  - expect: {ra: "1*10"}  # row 3, line 1, from column 6
  - expect: {ra: "0*16"}  # adjust line 0
  #               ^ column 0, adjust.totals-written: The adjust starts at RA 0 of the next row, and
  #                 runs as usual, whatever is written to R4 or R9 once the last line is decided. On
  #                 the um6845r, RA would be 2.
  - expect: {ra: "1*16"}  # adjust line 1
  - expect: {ra: "0*16"}  # frame 1, row 0, line 0
