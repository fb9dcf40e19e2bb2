format: 1
id: update/power-on
about: Status bit 7 is 1 before any update has been asked for.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.power-on]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x08, r9: 1}
steps:
  - skip: 4
  - read: {status: 0x80, mask: 0x80}  # row 0, line 0, before column 4
  #   ^ update.power-on: Status bit 7 is 1 until the first update is asked for. On the um6845r, this
  #     would read 0x00.
