format: 1
id: hsync/independent
about: An HSYNC that runs into the next line hides neither the display nor VSYNC.
parts: [hd6845s, um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226]
rules: [hsync.independent]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1]
origin: derived
registers: {r0: 7, r1: 4, r2: 6, r3: 0x24, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      de:    "####____*4 _*16 _*16"
      vsync: "_*32       _*16 #*16"
