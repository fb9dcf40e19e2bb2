format: 1
id: interlace/vsync-width
about: The late VSYNC also ends half a line late.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, ams40489, ams40226]
rules: [interlace.vsync-delay, vsync.width]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - expect:
      vsync: "_*48 #*16 _*128"
  - expect:
      vsync: "_*51 . #*15 . _*124"
