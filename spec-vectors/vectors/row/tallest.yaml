format: 1
id: row/tallest
about: The tallest row has 32 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [row.height, address.row]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 31}
steps:
  - skip: 176
  - expect:
      ra: "22*8 23*8 24*8 25*8 26*8 27*8 28*8 29*8 30*8"
  - expect:
      ma: "0..3 .... 4..7 ...."
      ra: "31*8      0*8"
