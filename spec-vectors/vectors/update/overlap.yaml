format: 1
id: update/overlap
about: Two accesses to R31 in one displayed line make one update.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.overlap]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x08, r9: 1, r18: 0x12,
            r19: 0x34}
steps:
  - skip: 1
  - write: {r31: 0}
  - skip: 2
  - write: {r31: 0}
  - expect:
      ma: "3..7 0x1234 9..15 0..15"
