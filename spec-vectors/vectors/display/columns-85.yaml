format: 1
id: display/columns-85
about: R1's bits 0, 2, 4 and 6 show 85 characters.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [display.columns, address.row]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 99, r1: 0x55, r2: 90, r3: 0x11, r4: 3, r6: 2, r7: 3}
steps:
  - expect:
      ma: "0..84 .*15 85..169 .*15"
      de: "#*85  _*15 #*85    _*15"
