format: 1
id: tricks/detect-type-on-type-0
about: "Detecting the CPC's type, as SHAKER does: R12 reads back, but not in the place of R20."
parts: [hd6845s]
rules: [read.start, read.write-only]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - read: {r12: 0x30}  # row 0, line 0, before column 0
  #   ^ read.start: R12 and R13 read back, with R12's top two bits at 0. On the um6845r, this would
  #     read 0x00.
  - read: {r20: 0}
