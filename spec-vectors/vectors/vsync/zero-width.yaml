format: 1
id: vsync/zero-width
about: A VSYNC width of 0 gives 16 lines.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226]
rules: [vsync.zero-width]
grade: datasheet
weaker:
  measured: [hd6845s, ams40489, ams40226]
  assumed: [sy6545-1]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x01, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      vsync: "_*48 #*128 _*16"
      times: 2
