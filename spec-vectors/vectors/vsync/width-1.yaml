format: 1
id: vsync/width-1
about: The narrowest VSYNC lasts one line.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226]
rules: [vsync.width]
grade: measured
weaker:
  assumed: [mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      vsync: "_*48 #*8 _*136"
      times: 2
