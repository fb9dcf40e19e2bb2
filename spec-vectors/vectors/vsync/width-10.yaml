format: 1
id: vsync/width-10
about: R3's bits 5 and 7 give a VSYNC of 10 lines.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226]
rules: [vsync.width]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0xA1, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      vsync: "_*48 #*80 _*64"
      times: 2
