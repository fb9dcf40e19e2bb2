format: 1
id: display/r6-zero-missed
about: R6 = 0 outside row 0 is missed like any other low value.
parts: [hd6845s, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226]
rules: [display.r6-missed]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            ams40489, ams40226]
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 4, r6: 3, r7: 4, r9: 3}
steps:
  - skip: 76
  - write: {r6: 0}
  - expect:
      de: "____ ########________ ########____"
  - write: {r6: 3}
  - expect:
      de: "____ ########________*5 _*16"
