format: 1
id: read/rs-ignored
about: On the gate arrays a read with RS low returns the selected register.
parts: [ams40489, ams40226]
rules: [read.three-bits]
grade: measured
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x12, r13: 0x34}
steps:
  - select: 12  # row 0, line 0, before column 0
  - read: {status: 0x12}
  #   ^ read.three-bits: A read, with RS high or low, decodes three address bits: R16, R17, two
  #     bytes of flags, and R12 to R15. Starting from R12 = 0x13, this would read 0x13.
  - select: 13
  - read: {status: 0x34}
