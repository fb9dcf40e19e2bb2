format: 1
id: update/in-blanking
about: An update takes MA and raises the strobe for the first blank clock, and the next one has the
  next address.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.timing, update.strobe]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x48, r9: 1, r18: 0x12,
            r19: 0x34}
steps:
  - skip: 2
  - write: {r31: 0}
  - expect:
      ma: "2..7 0x1234 9..15 0..1"
      ra: "0*6  16     0*7   1*2"
  - write: {r31: 0}
  - expect:
      ma: "2..7 0x1235 9..15"
      ra: "1*6  17     1*7"
