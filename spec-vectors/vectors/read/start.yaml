format: 1
id: read/start
about: R12 and R13 read back, with R12's top two bits at 0.
parts: [hd6845s, mc6845-1, ams40489, ams40226, vl6845]
rules: [read.start]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0xD5, r13: 0xAA}
steps:
  - read: {r12: 0x15}  # row 0, line 0, before column 0
  - read: {r13: 0xAA}
  - write: {r12: 0x2A, r13: 0x55}
  - read: {r12: 0x2A}
  - read: {r13: 0x55}
  #   ^ read.start: R12 and R13 read back, with R12's top two bits at 0. Without the write to R13,
  #     this would read 0xAA.
