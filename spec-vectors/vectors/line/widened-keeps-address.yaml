format: 1
id: line/widened-keeps-address
about: On the UM6845R R0 raised just before a row's last clock leaves the address alone, unless the frame ends there.
parts: [um6845r]
rules: [line.write-at-row-end]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 2
  - write: {r8: 3}   # row 0, line 0, before column 2
  - skip: 4
  - write: {r8: 0}   # row 0, line 0, before column 6
  - skip: 25
  - write: {r0: 19}  # row 0, line 1, before column 15
  - skip: 5
  - expect:          # row 1, line 0
      ma: "8..15"
  #        ^ column 0, line.write-at-row-end: R0 written just before a row's last clock, or set to
  #          the column in a row's last line, leaves the row counter to step as usual. Without the
  #          write to R0, MA would be 12 (0xC).
      ra: "0*8"
