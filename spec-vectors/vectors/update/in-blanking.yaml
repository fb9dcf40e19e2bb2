format: 1
id: update/in-blanking
about: An update takes MA and raises the strobe for the first blank clock, and the next one has the
  next address.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.timing, update.strobe]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x48, r9: 1, r18: 0x12,
            r19: 0x34}
steps:
  - skip: 2
  - write: {r31: 0}  # row 0, line 0, before column 2
  - expect:          # row 0, line 0, from column 2
      ma: "0x2..0x7 0x1234 0x9..0xF"
      ra: "0*6 16 0*7"
  - expect:          # row 0, line 1
      ma: "0x0 0x1"
      ra: "1*2"
  - write: {r31: 0}  # row 0, line 1, before column 2
  - expect:          # row 0, line 1, from column 2
      ma: "0x2..0x7 0x1235 0x9..0xF"
  #                 ^ column 8, update.timing: An update takes one clock: the first with the display
  #                   off, or the very next if updates are interleaved. Without the latest write to
  #                   R31, MA would be 8.
      ra: "1*6 17 1*7"
