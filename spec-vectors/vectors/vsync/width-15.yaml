format: 1
id: vsync/width-15
about: A width of 15 lasts 15 lines.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226]
rules: [vsync.width]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0xF1, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      vsync: "_*48 #*120 _*24"
      times: 2
