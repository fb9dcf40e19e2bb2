format: 1
id: address/figure-4-displayed
about: The displayed cells of Figure 4 run from 0 to 1919.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [address.row, display.rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 26600, signal: de, value: 1, gap: 460, skip: 3059}]
registers: {r0: 89, r1: 80, r2: 82, r3: 0x14, r4: 33, r6: 24, r7: 26}
steps:
  - expect:               # row 0, line 0
      ma: "0..79 .*10"
      de: "#*80 _*10"
  - expect:               # row 1, line 0
      ma: "80..159 .*10"
  #        ^ column 0, address.row: Every line of a row starts at the same address, R1 above the row
  #          before.
      de: "#*80 _*10"
  - skip: 1800
  - expect:               # row 22, line 0
      ma: "1760..1839 .*10"
      de: "#*80 _*10"
  - expect:               # row 23, line 0
      ma: "1840..1919 .*10"
      de: "#*80 _*10"
  - expect: {de: "_*90"}  # row 24, line 0
