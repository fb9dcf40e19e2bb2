format: 1
id: display/columns-170
about: R1's bits 1, 3, 5 and 7 show 170 characters.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.columns, address.row]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 46700, signal: de, value: 1, gap: 230, skip: 799}]
registers: {r0: 199, r1: 0xAA, r2: 180, r3: 0x11, r4: 3, r6: 2, r7: 3}
steps:
  - expect:  # row 0, line 0
      ma: "0..169 .*30"
      de: "#*170 _*30"
  #              ^ column 170, display.columns: DE is high for the first R1 clocks of each displayed
  #                line. Starting from R1 = 171, DE would be high.
  - expect:  # row 1, line 0
      ma: "170..339 .*30"
      de: "#*170 _*30"
