format: 1
id: address/figure-4-displayed
about: The displayed cells of Figure 4 run from 0 to 1919.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [address.row, display.rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 89, r1: 80, r2: 82, r3: 0x14, r4: 33, r6: 24, r7: 26}
steps:
  - expect:
      ma: "0..79 .*10 80..159 .*10"
      de: "#*80  _*10 #*80    _*10"
  - skip: 1800
  - expect:
      ma: "1760..1839 .*10 1840..1919 .*10 .*90"
      de: "#*80       _*10 #*80       _*10 _*90"
