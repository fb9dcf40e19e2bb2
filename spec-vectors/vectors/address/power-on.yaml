format: 1
id: address/power-on
about: With R1 above R0 from power-on, every row starts at the start address.
parts: [um6845r, mc6845]
rules: [address.power-on]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 1, skip: 127}]
registers: {r0: 15, r1: 20, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r13: 5}
steps:
  - expect: {ma: "5..12 .*8", times: 2}  # row 0
  - expect: {ma: "5..12 .*8"}            # row 1, line 0
  #               ^ column 0, address.power-on: Until its first capture, the row's latch holds the
  #                 start address of the first frame.
  - expect: {ma: "5..12 .*8"}            # row 1, line 1
