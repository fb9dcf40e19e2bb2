format: 1
id: tricks/detect-type-on-types-3-and-4
about: "Detecting the CPC's type, as SHAKER does: R12 reads back in the place of R20 too."
parts: [ams40489, ams40226]
rules: [read.three-bits, read.start]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - read: {r12: 0x30}  # row 0, line 0, before column 0
  - read: {r20: 0x30}
  #   ^ read.three-bits: A read, with RS high or low, decodes three address bits: R16, R17, two
  #     bytes of flags, and R12 to R15. On the hd6845s, this would read 0x00.
