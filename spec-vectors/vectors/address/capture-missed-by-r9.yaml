format: 1
id: address/capture-missed-by-r9
about: A row that is cut short after column R1 has captured no address, and repeats.
parts: [ams40489, ams40226]
rules: [address.row-repeats, row.cut-short]
grade: measured
origin: derived
registers: {r0: 15, r1: 4, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 88
  - write: {r9: 2}
  - expect:
      ma: ".*8 0..3"
      ra: "5*8 0*4"
