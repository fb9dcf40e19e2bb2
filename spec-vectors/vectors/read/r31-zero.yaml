format: 1
id: read/r31-zero
about: R31 reads as 0.
parts: [hd6845s, sy6845r, mc6845, mc6845-1, hd6845r, r6545-1, mos6545-1, vl6845]
rules: [read.write-only]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, r6545-1, mos6545-1, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r15: 1}
steps:
  - read: {r31: 0}  # row 0, line 0, before column 0
  #   ^ read.write-only: A write-only register, or one that the part lacks, reads as 0. On the
  #     ams40489, this would read 0x01.
