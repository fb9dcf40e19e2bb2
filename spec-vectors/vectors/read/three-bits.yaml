format: 1
id: read/three-bits
about: On the gate arrays R12 and R13 can be read at every eighth address.
parts: [ams40489, ams40226]
rules: [read.three-bits, read.start]
grade: measured
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x12, r13: 0x34}
steps:
  - read: {r4: 0x12}  # row 0, line 0, before column 0
  #   ^ read.three-bits: A read, with RS high or low, decodes three address bits: R16, R17, two
  #     bytes of flags, and R12 to R15. On the hd6845s, this would read 0x00.
  - read: {r5: 0x34}
  - read: {r20: 0x12}
  - read: {r21: 0x34}
  - read: {r28: 0x12}
  - read: {r29: 0x34}
