format: 1
id: reset/outputs
about: Reset during VSYNC takes every output low, and holds it there.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [reset.outputs]
grade: datasheet
weaker:
  assumed: [mc6845-1, sy6545-1, r6545, r6545-1, mos6545-1, ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1, r11: 1, r12: 0x15,
            r13: 0x50, r14: 0x15, r15: 0x52}
steps:
  - skip: 116
  - res: 1   # in reset
  - expect:  # in reset
      ma:     "0*48"
  #            ^ column 0, reset.outputs: In reset every output is low, and the registers keep their
  #              values.
      ra:     "0*48"
      de:     "_*48"
      hsync:  "_*48"
      vsync:  "_*48"
      cursor: "_*48"
