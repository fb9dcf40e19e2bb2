format: 1
id: frame/armed-by-r9
about: On the MC6845 R9 set to the current line in the last row, outside HSYNC, ends the frame
  there.
parts: [mc6845]
rules: [frame.armed-by-write]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 99
  - write: {r9: 0}
  - expect:
      ma: ".*13 0..7"
      de: "_*13 #*8"
