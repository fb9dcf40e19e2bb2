format: 1
id: line/three-clocks
about: Lines of three clocks still make whole rows and frames.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [line.length, frame.rows, frame.three-clocks]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
  assumed: [hd6845s]
origin: derived
start: [{settle: 1400, signal: de, value: 1, gap: 8, skip: 23}]
registers: {r0: 2, r1: 1, r2: 1, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:  # row 0, line 0
      ra: "0*3"
      de: "#__"
  - expect:  # row 0, line 1
      ra: "1*3"
  #        ^ column 0, line.length: A scan line lasts R0 + 1 character clocks. Starting from R0 = 3,
  #          RA would be 0.
      de: "#__"
  - expect:  # row 1, line 0
      ra: "0*3"
      de: "#__"
  - expect:  # row 1, line 1
      ra: "1*3"
      de: "#__"
  - expect:  # rows 2 to 3
      ra: "0*3 1*3"
      de: "___ ___"
      times: 2
  - expect:  # frame 1, rows 0 to 1
      ra: "0*3 1*3"
      de: "#__ #__"
      times: 2
  - expect:  # frame 1, rows 2 to 3
      ra: "0*3 1*3"
      de: "___ ___"
      times: 2
