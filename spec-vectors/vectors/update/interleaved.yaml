format: 1
id: update/interleaved
about: An interleaved update takes the very next clock, even in the display, and leaves phi1 alone.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.timing, update.phi2]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0xC8, r9: 1, r18: 0x12,
            r19: 0x34}
steps:
  - skip: 2
  - write: {r31: 0}       # row 0, line 0, before column 2
  - read: {phi2: 0x1234}
  - expect:               # row 0, line 0, from column 2
      ma: "2"
      ra: "16"
  #        ^ column 2, update.timing: An update takes one clock: the first with the display off, or
  #          the very next if updates are interleaved. Without the write to R31, RA would be 0.
  - read: {phi2: 0x1235}  # row 0, line 0, before column 3
  - expect:               # row 0, line 0, from column 3
      ma: "3..7"
      ra: "0*5"
