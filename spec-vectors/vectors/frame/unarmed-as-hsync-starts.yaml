format: 1
id: frame/unarmed-as-hsync-starts
about: On the MC6845 R4 set to the current row just before HSYNC's first clock ends no frame.
parts: [mc6845]
rules: [frame.arming-edge]
grade: measured
origin: derived
start: [{settle: 6400, signal: de, value: 1, gap: 104, skip: 255}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 122
  - write: {r4: 3}                    # row 3, line 1, before column 10
  - expect: {de: "          ______"}  # row 3, line 1, from column 10
  - expect: {de: "________"}          # row 4, line 0
  #               ^ column 0, frame.arming-edge: A write just before HSYNC's first clock is inside
  #                 the pulse, one just after its last is outside, and a line's first clock still
  #                 sees the old R9. On the um6845r, DE would be high.
