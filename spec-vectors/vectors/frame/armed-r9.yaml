format: 1
id: frame/armed-r9
about: On the MC6845 R9 raised in the middle of the last line does not keep the frame from ending.
parts: [mc6845]
rules: [frame.armed]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 115
  - write: {r9: 3}
  - expect:
      ma: ".*13 0..7"
      de: "_*13 #*8"
