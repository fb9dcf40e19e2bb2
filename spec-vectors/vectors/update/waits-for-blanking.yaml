format: 1
id: update/waits-for-blanking
about: An update asked for during the display leaves the displayed addresses alone.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.waits-for-blanking]
grade: datasheet
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 72, skip: 255}]
registers: {r0: 31, r1: 24, r2: 26, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x08, r9: 1, r18: 0x12,
            r19: 0x34}
steps:
  - skip: 4
  - write: {r31: 0}  # row 0, line 0, before column 4
  - expect:          # row 0, line 0, from column 4
      ma: "4..23 .*8"
  #        ^ column 4, update.waits-for-blanking: With R8 bit 7 clear, an update leaves the
  #          displayed clocks alone.
      de: "    ####################________"
  - expect:          # row 0, line 1
      ma: "0..23"
      de: "########################"
