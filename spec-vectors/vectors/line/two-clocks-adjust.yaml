format: 1
id: line/two-clocks-adjust
about: On the HD6845S a frame of four lines of two clocks has two more for R5 = 2.
parts: [hd6845s]
rules: [line.two-clocks-adjust]
grade: assumed
origin: derived
start: [{settle: 1000, signal: de, value: 1, gap: 5, skip: 11}]
registers: {r0: 1, r1: 1, r2: 1, r3: 0x11, r4: 1, r5: 2, r6: 1, r7: 9, r9: 1}
steps:
  - expect:  # row 0
      ra: "0*2 1*2"
      de: "#_  #_"
  - expect:  # row 1, line 0 to adjust line 1
      ra: "0*2 1*2"
      de: "__  __"
      times: 2
  - expect:  # frame 1, row 0, line 0
      ra: "0*2"
  #        ^ column 0, line.two-clocks-adjust: With R0 = 1, R5's lines take the place of that one
  #          line, and the extra line of interlace follows it. Starting from R5 = 3, RA would be 2.
      de: "#_"
  - expect:  # frame 1, row 0, line 1
      ra: "1*2"
      de: "#_"
  - expect:  # frame 1, row 1, line 0 to adjust line 1
      ra: "0*2 1*2"
      de: "__  __"
      times: 2
  - expect:  # frame 2, row 0
      ra: "0*2 1*2"
      de: "#_  #_"
  - expect:  # frame 2, row 1, line 0 to adjust line 1
      ra: "0*2 1*2"
      de: "__  __"
      times: 2
