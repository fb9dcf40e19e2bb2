format: 1
id: update/below-display
about: Below the display an update takes the very next clock, with no strobe unless R8 bit 6 is set.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.timing]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x08, r9: 1, r18: 0x12,
            r19: 0x34}
steps:
  - skip: 66
  - write: {r31: 0}                   # row 2, line 0, before column 2
  - read: {status: 0, mask: 0x80}
  - expect:                           # row 2, line 0, from column 2
      ma: "0x1234"
  #        ^ column 2, update.timing: An update takes one clock: the first with the display off, or
  #          the very next if updates are interleaved. Without the write to R31, MA would be 18
  #          (0x12).
      ra: "0"
  - read: {status: 0x80, mask: 0x80}  # row 2, line 0, before column 3
  - expect: {ma: "0x13..0x1F"}        # row 2, line 0, from column 3
