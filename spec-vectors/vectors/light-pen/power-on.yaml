format: 1
id: light-pen/power-on
about: R16 and R17 are 0 until the first strobe.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [light-pen.power-on]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x12, r13: 0x34}
steps:
  - skip: 20
  - read: {r16: 0}  # row 0, line 1, before column 4
  #   ^ light-pen.power-on: R16 and R17 are 0 until the first strobe.
  - read: {r17: 0}
