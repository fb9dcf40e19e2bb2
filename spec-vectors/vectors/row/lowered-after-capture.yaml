format: 1
id: row/lowered-after-capture
about: On the HD6845S a row that R9 prolongs after column R1 goes on from the next row's address.
parts: [hd6845s]
rules: [row.late-write, address.row]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 44, skip: 127}]
registers: {r0: 15, r1: 4, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 48
  - expect: {ma: "0x4..0xB"}  # row 1, line 1
  - write: {r9: 0}            # row 1, line 1, before column 8
  - skip: 8
  - expect:                   # row 1, line 2
      ma: "0x8..0xB"
      ra: "2*4"
  #        ^ column 0, row.late-write: R9 is compared when a line ends, so a write in mid-line
  #          decides whether that line is its row's last. Without the write to R9, RA would be 0.
