format: 1
id: tricks/detect-type-on-type-2
about: "Detecting the CPC's type, as SHAKER does: R12 and R31 both read as 0."
parts: [mc6845]
rules: [read.start-hidden, read.write-only]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - read: {r12: 0}  # row 0, line 0, before column 0
  #   ^ read.start-hidden: R12 and R13 are write-only, and read as 0. On the hd6845s, this would
  #     read 0x30.
  - read: {r20: 0}
  - read: {r31: 0, mask: 0x7F}
