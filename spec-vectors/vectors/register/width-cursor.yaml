format: 1
id: register/width-cursor
about: R10 ignores bit 7, R11 bits 5 to 7, and R12 and R14 bits 6 and 7.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [register.width]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 3, r10: 0x81, r11: 0xE2,
            r12: 0xC1, r14: 0x41, r15: 2}
steps:
  - expect:
      ma:     "0x100..0x103 .*28"
      cursor: "________ __#_____ __#_____ ________"
