format: 1
id: row/one-line
about: With R9 = 0 RA stays at 0 and every line is a new row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [row.height, address.row]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3}
steps:
  - expect:
      ma: "0..3 .... 4..7 .... .*16"
      ra: "0*8       0*8       0*16"
      de: "####____  ####____  _*16"
      times: 2
