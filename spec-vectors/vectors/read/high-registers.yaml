format: 1
id: read/high-registers
about: R18 to R30 read as 0, and are not mirrors of lower registers.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, vl6845]
rules: [read.write-only]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r12: 1, r13: 1, r14: 1,
            r15: 1, r18: 0x12, r19: 0x34}
steps:
  - read: {r18: 0}  # row 0, line 0, before column 0
  #   ^ read.write-only: A write-only register, or one that the part lacks, reads as 0. On the
  #     ams40489, this would read 0xFE.
  - read: {r19: 0}
  - read: {r20: 0}
  - read: {r22: 0}
  - read: {r23: 0}
  - read: {r28: 0}
  - read: {r29: 0}
  - read: {r30: 0}
