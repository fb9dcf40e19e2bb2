format: 1
id: update/interleaved
about: An interleaved update takes the very next clock, even in the display, and leaves phi1 alone.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.timing, update.phi2]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0xC8, r9: 1, r18: 0x12,
            r19: 0x34}
steps:
  - skip: 2
  - write: {r31: 0}
  - read: {phi2: 0x1234}
  - expect:
      ma: "2"
      ra: "16"
  - read: {phi2: 0x1235}
  - expect:
      ma: "3..7"
      ra: "0*5"
