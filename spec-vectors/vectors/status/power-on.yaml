format: 1
id: status/power-on
about: Status bit 6 is 0 until the first strobe.
parts: [um6845r, sy6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [status.power-on]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 4
  - read: {status: 0, mask: 0x40}  # row 0, line 0, before column 4
  #   ^ status.power-on: At power-on the light pen bit is 0.
