format: 1
id: frame/r9-in-column-0
about: On the MC6845 R9 raised just before the last line's first clock is too late to keep the frame
  going.
parts: [mc6845]
rules: [frame.arming-edge]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 112
  - write: {r9: 5}        # row 3, line 1, before column 0
  - expect: {ra: "1*16"}  # row 3, line 1
  - expect:               # frame 1, row 0, line 0
      ra: "0*8"
  #        ^ column 0, frame.arming-edge: A write just before HSYNC's first clock is inside the
  #          pulse, one just after its last is outside, and a line's first clock still sees the old
  #          R9. On the hd6845s, RA would be 2.
      de: "########"
