format: 1
id: reset/one-clock
about: One clock of reset is enough.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [reset.restart, reset.outputs]
grade: datasheet
weaker:
  assumed: [mc6845-1, sy6545-1, r6545, r6545-1, mos6545-1, ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
exact: true
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 11
  - res: 1             # in reset
  - expect: {ra: "0"}  # in reset
  - res: 0             # frame 1, row 0, line 0, before column 0
  - expect:            # frame 1, row 0, line 0
      ra:    "0*8"
      hsync: "_____#__"
  #                ^ column 5, reset.restart: The first clock after reset is a frame's first.
  - expect:            # frame 1, row 0, line 1
      ra:    "1*8"
      hsync: "_____#__"
