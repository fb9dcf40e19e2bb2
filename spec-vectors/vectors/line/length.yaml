format: 1
id: line/length
about: With R0 = 7 a line lasts eight clocks.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [line.length, display.columns]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:  # row 0, line 0
      ra: "0*8"
      de: "####____"
  - expect:  # row 0, line 1
      ra: "1*8"
  #        ^ column 0, line.length: A scan line lasts R0 + 1 character clocks. Starting from R0 = 8,
  #          RA would be 0.
      de: "####____"
  - expect:  # row 1, line 0
      ra: "0*8"
      de: "####____"
  - expect:  # row 1, line 1
      ra: "1*8"
      de: "####____"
