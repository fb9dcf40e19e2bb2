format: 1
id: hsync/independent
about: An HSYNC that runs into the next line hides neither the display nor VSYNC.
parts: [hd6845s, um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.independent]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 3500, signal: ma, value: 0, gap: 95, skip: 191, parts: [sy6845r, um6845e, sy6845e, vl6845]},
        {settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
registers: {r0: 7, r1: 4, r2: 6, r3: 0x24, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect:  # row 0, line 0
      de:    "####____"
      vsync: "________"
  - expect:  # row 0, line 1
      de:    "####____"
  #           ^ column 0, hsync.independent: HSYNC hides neither the line that it runs on into nor a
  #             VSYNC that starts during it. On the mc6845, DE would be low.
      vsync: "________"
  - expect:  # row 1
      de:    "####____"
      vsync: "________"
      times: 2
  - expect:  # row 2
      de:    "________"
      vsync: "________"
      times: 2
  - expect:  # row 3
      de:    "________"
      vsync: "########"
      times: 2
