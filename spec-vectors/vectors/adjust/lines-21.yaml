format: 1
id: adjust/lines-21
about: R5's bits 0, 2 and 4 add 21 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [adjust.lines]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 0x15, r6: 2, r7: 3, r9: 31}
steps:
  - expect:
      de: "####____*64 _*512 _*168"
      times: 2
