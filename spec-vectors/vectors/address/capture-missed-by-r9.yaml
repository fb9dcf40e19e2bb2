format: 1
id: address/capture-missed-by-r9
about: A row that is cut short after column R1 has captured no address, and repeats.
parts: [ams40489, ams40226]
rules: [address.row-repeats, row.cut-short]
grade: measured
origin: derived
start: [{settle: 19200, signal: de, value: 1, gap: 140, skip: 511}]
registers: {r0: 15, r1: 4, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 88
  - write: {r9: 2}       # row 0, line 5, before column 8
  - expect: {ra: "5*8"}  # row 0, line 5, from column 8
  - expect:              # row 1, line 0
      ma: "0..3"
  #        ^ column 0, address.row-repeats: The next row's address is captured at column R1 of a
  #          row's last line, so if R1 is not met there the row repeats.
      ra: "0*4"
