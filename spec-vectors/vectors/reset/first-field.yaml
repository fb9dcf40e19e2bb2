format: 1
id: reset/first-field
about: The first frame after reset is displayed, from the start address.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [reset.first-field]
grade: assumed
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
exact: true
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x01, r13: 0x40}
steps:
  - skip: 43
  - res: 1   # in reset
  - skip: 8
  - res: 0   # frame 1, row 0, line 0, before column 0
  - expect:  # frame 1, row 0, line 0
      ma: "0x140..0x143 .*4"
  #        ^ column 0, reset.first-field: The first frame after reset is displayed, from the start
  #          address. On the hd6845s, MA would be 0.
      de: "####____"
  - expect:  # frame 1, row 0, line 1
      ma: "0x140..0x143 .*4"
      de: "####____"
  - expect:  # frame 1, row 1, line 0
      ma: "0x144..0x147"
      de: "####"
