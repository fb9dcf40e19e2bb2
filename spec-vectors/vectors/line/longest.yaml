format: 1
id: line/longest
about: The longest line has 256 clocks.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [line.length]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 94500, signal: de, value: 1, gap: 764, skip: 2047}]
registers: {r0: 255, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:  # row 0, line 0
      ra: "0*256"
  #        ^ column 255, line.length: A scan line lasts R0 + 1 character clocks. Starting from R0 =
  #          254, RA would be 1.
      de: "#*4 _*252"
  - expect:  # row 0, line 1
      ra: "1*256"
      de: "#*4 _*252"
  - expect:  # row 1, line 0
      ra: "0*256"
      de: "#*4 _*252"
  - expect:  # row 1, line 1
      ra: "1*256"
      de: "#*4 _*252"
