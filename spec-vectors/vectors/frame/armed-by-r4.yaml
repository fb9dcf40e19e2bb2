format: 1
id: frame/armed-by-r4
about: On the MC6845 R4 set to the current row in its last line, outside HSYNC, ends the frame
  there.
parts: [mc6845]
rules: [frame.armed-by-write]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 115
  - write: {r4: 3}
  - expect:
      ma: ".*13 0..7"
      de: "_*13 #*8"
