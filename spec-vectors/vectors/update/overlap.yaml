format: 1
id: update/overlap
about: Two accesses to R31 in one displayed line make one update.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.overlap]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x08, r9: 1, r18: 0x12,
            r19: 0x34}
steps:
  - skip: 1
  - write: {r31: 0}                           # row 0, line 0, before column 1
  - skip: 2
  - write: {r31: 0}                           # row 0, line 0, before column 3
  - expect: {ma: "0x3..0x7 0x1234 0x9..0xF"}  # row 0, line 0, from column 3
  #                        ^ column 8, update.overlap: A second access to R31 before the update is
  #                          made asks for no second update. On the hd6845s, MA would be 8.
  - expect: {ma: "0x0..0xF"}                  # row 0, line 1
