format: 1
id: interlace/extra-line
about: Fields of 24 and 25 lines alternate, so the pulses come every 24.5 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226]
rules: [interlace.extra-line]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - expect:
      de:    "####____*4 _*160    ####____*4 _*168"
      vsync: "_*48 #*8 .*120 _*16 _*51 . #*8 .*120 _*20"
      times: 2
