format: 1
id: display/zero-rows
about: With R6 = 0 nothing is displayed after a frame's first line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [display.zero-rows]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r7: 3, r9: 1}
steps:
  - expect:
      de: ".*8 _*56"
      times: 2
