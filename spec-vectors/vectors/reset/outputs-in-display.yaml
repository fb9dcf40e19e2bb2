format: 1
id: reset/outputs-in-display
about: Reset in a displayed line ends the display and the cursor.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [reset.outputs]
grade: datasheet
weaker:
  assumed: [mc6845-1, sy6545-1, r6545, r6545-1, mos6545-1, ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 36, skip: 127}]
exact: true
registers: {r0: 15, r1: 12, r2: 13, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r11: 1, r13: 0x50,
            r15: 0x5A}
steps:
  - skip: 20
  - res: 1   # in reset
  - expect:  # in reset
      ma:     "0*16"
  #            ^ column 0, reset.outputs: In reset every output is low, and the registers keep their
  #              values.
      ra:     "0*16"
      de:     "________________"
      cursor: "________________"
