format: 1
id: adjust/longer-than-row
about: An adjust of more lines than a row has still adds just R5 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [adjust.lines]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      de: "####____*4 _*32 .*40"
      times: 2
  - expect:
      de: "####____"
