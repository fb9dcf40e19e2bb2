format: 1
id: register/width-vertical
about: R4, R6 and R7 ignore bit 7, and R5 and R9 ignore bits 5 to 7.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [register.width]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 0x8B, r5: 0xE1, r6: 0x82, r7: 0x83, r9: 0xE1}
steps:
  # As with R4 = 11, R5 = 1, R6 = 2, R7 = 3 and R9 = 1.
  - expect:
      ra:    "0*8 1*8 0*8 .*176"
      de:    "####____*4 _*168"
      vsync: "_*48 #*8 .*144"
      times: 2
