format: 1
id: register/missing
about: Writes to R16 to R31 do not reach the registers 16 below them.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [register.read-only]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r11: 1, r15: 2}
steps:
  - write: {r16: 3, r17: 1, r18: 1, r19: 0x33, r20: 1, r21: 3, r22: 1, r23: 0}
  - write: {r24: 0x33, r25: 0, r26: 0x20, r27: 0, r28: 1, r29: 1, r30: 1, r31: 1}
  - expect:
      ma:     "0..3 .*60"
      de:     "####____*4 _*32"
      cursor: "__#_____*2 _*48"
      times: 2
