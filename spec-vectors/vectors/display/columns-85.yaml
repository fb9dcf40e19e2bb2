format: 1
id: display/columns-85
about: R1's bits 0, 2, 4 and 6 show 85 characters.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.columns, address.row]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 23500, signal: de, value: 1, gap: 115, skip: 399}]
registers: {r0: 99, r1: 0x55, r2: 90, r3: 0x11, r4: 3, r6: 2, r7: 3}
steps:
  - expect:  # row 0, line 0
      ma: "0..84 .*15"
      de: "#*85 _*15"
  #             ^ column 85, display.columns: DE is high for the first R1 clocks of each displayed
  #               line. Starting from R1 = 86, DE would be high.
  - expect:  # row 1, line 0
      ma: "85..169 .*15"
      de: "#*85 _*15"
