format: 1
id: read/write-only
about: R0 to R11 read as 0.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, vl6845]
rules: [read.write-only]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, vl6845]
origin: derived
start: [{settle: 3300, signal: de, value: 1, gap: 24, skip: 71}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 1, r6: 2, r7: 3, r8: 2, r9: 1, r10: 1, r11: 1}
steps:
  - read: {r0: 0}  # row 0, line 0, before column 0
  - read: {r1: 0}
  - read: {r2: 0}
  #   ^ read.write-only: A write-only register, or one that the part lacks, reads as 0. On the
  #     ams40489, this would read 0xFE.
  - read: {r3: 0}
  - read: {r4: 0}
  - read: {r5: 0}
  - read: {r6: 0}
  - read: {r7: 0}
  - read: {r8: 0}
  - read: {r9: 0}
  - read: {r10: 0}
  - read: {r11: 0}
