format: 1
id: update/mode-left
about: A waiting update is held while transparent mode is off, and made when it is back.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.timing, update.waits-for-blanking]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x08, r9: 1, r18: 0x12,
            r19: 0x34}
steps:
  - skip: 2
  - write: {r31: 0}                  # row 0, line 0, before column 2
  - write: {r8: 0}
  - expect: {ma: "0x2..0xB"}         # row 0, line 0, from column 2
  - write: {r8: 0x08}                # row 0, line 0, before column 12
  - expect: {ma: "0x1234 0xD..0xF"}  # row 0, line 0, from column 12
  #               ^ column 12, update.timing: An update takes one clock: the first with the display
  #                 off, or the very next if updates are interleaved. Without the latest write to
  #                 R8, MA would be 12 (0xC).
