format: 1
id: update/waits-for-blanking
about: An update asked for during the display leaves the displayed addresses alone.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.waits-for-blanking]
grade: datasheet
origin: derived
registers: {r0: 31, r1: 24, r2: 26, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x08, r9: 1, r18: 0x12,
            r19: 0x34}
steps:
  - skip: 4
  - write: {r31: 0}
  - expect:
      ma: "4..23 .*8 0..23"
      de: "#*20  _*8 #*24"
