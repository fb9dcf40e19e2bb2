format: 1
id: frame/longest
about: The longest frame has 128 rows.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [frame.rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 127, r6: 2, r7: 3}
steps:
  - expect:
      de: "####____*2 _*1008"
      times: 2
