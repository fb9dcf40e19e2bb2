format: 1
id: start/around-r1
about: On the MC6845 R12, written just before column R1 of the last line, is in time, and R13, a
  clock later, is not.
parts: [mc6845]
rules: [start.at-r1]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r12: 0x01}
  - skip: 1
  - write: {r13: 0x40}
  - skip: 7
  - expect:
      ma: "0x100..0x107"
