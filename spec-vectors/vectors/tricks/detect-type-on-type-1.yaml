format: 1
id: tricks/detect-type-on-type-1
about: "Detecting the CPC's type, as SHAKER does: R12 reads as 0, and R31 does not."
parts: [um6845r]
rules: [read.r31, read.start-hidden]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - read: {r12: 0}  # row 0, line 0, before column 0
  - read: {r20: 0}
  - read: {r31: 0x7F, mask: 0x7F}
  #   ^ read.r31: R31's low seven bits read as 1. On the hd6845s, this would read 0x00.
