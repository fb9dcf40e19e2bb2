format: 1
id: address/late-r1
about: On the MC6845 R1 raised just before its own column still captures the next row's address.
parts: [mc6845]
rules: [address.late-r1]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 24
  - write: {r1: 20}        # row 0, line 1, before column 8
  - skip: 8
  - expect: {ma: "8..15"}  # row 1, line 0
  #               ^ column 0, address.late-r1: R1 changed just before its own column is too late to
  #                 stop the capture. On the hd6845s, MA would be 0.
