format: 1
id: reset/keeps-pen
about: Reset leaves the light pen's address in R16 and R17.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [reset.corner]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x12, r13: 0x30}
steps:
  - skip: 3
  - lpen: 1            # row 0, line 0, before column 3
  - skip: 4
  - res: 1             # in reset
  - skip: 4
  - res: 0             # frame 1, row 0, line 0, before column 0
  - skip: 4
  - read: {r16: 0x12}  # frame 1, row 0, line 0, before column 4
  #   ^ reset.corner: A reset that no clock sees does nothing, and reset leaves the light pen and a
  #     waiting update alone.
  - read: {r17: 0x34}
