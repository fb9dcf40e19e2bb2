format: 1
id: line/length-171
about: R0's bits 1, 3, 5 and 7 give a line of 171 clocks.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [line.length]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 63200, signal: de, value: 1, gap: 509, skip: 1367}]
registers: {r0: 0xAA, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:  # row 0, line 0
      ra: "0*171"
      de: "#*4 _*167"
  - expect:  # row 0, line 1
      ra: "1*171"
  #        ^ column 0, line.length: A scan line lasts R0 + 1 character clocks. Starting from R0 =
  #          171, RA would be 0.
      de: "#*4 _*167"
  - expect:  # row 1, line 0
      ra: "0*171"
      de: "#*4 _*167"
  - expect:  # row 1, line 1
      ra: "1*171"
      de: "#*4 _*167"
