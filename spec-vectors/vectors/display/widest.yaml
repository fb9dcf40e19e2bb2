format: 1
id: display/widest
about: R1 = R0 = 255 blanks one clock a line, and that clock still captures the next row's address.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.columns, address.row]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 59700, signal: de, value: 1, gap: 257, skip: 1023}]
registers: {r0: 255, r1: 255, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3}
steps:
  - expect:  # row 0, line 0
      ma: "0..254 ."
      de: "#*255 _"
  #        ^ column 254, display.columns: DE is high for the first R1 clocks of each displayed line.
  #          Starting from R1 = 254, DE would be low.
  - expect:  # row 1, line 0
      ma: "255..509 ."
      de: "#*255 _"
