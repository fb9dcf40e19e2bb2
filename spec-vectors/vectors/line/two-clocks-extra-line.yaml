format: 1
id: line/two-clocks-extra-line
about: On the HD6845S a frame of four lines of two clocks has a fifth.
parts: [hd6845s]
rules: [line.two-clocks, line.tiny]
grade: measured
origin: derived
start: [{settle: 1000, signal: de, value: 1, gap: 4, skip: 9}]
registers: {r0: 1, r1: 1, r2: 1, r3: 0x11, r4: 1, r6: 1, r7: 9, r9: 1}
steps:
  - expect:  # row 0, line 0
      ma: "0 1"
      ra: "0*2"
      de: "#_"
  - expect:  # row 0, line 1
      ma: "0 1"
      ra: "1*2"
      de: "#_"
  - expect:  # row 1, line 0
      ma: "1 2"
      ra: "0*2"
      de: "__"
  - expect:  # row 1, line 1
      ma: "1 2"
      ra: "1*2"
      de: "__"
  - expect:  # adjust line 0
      ma: "2 3"
  #        ^ column 0, line.two-clocks: With R0 = 1 and R5 = 0, one more line follows the last row.
  #          On the um6845r, MA would be 0.
      ra: "0*2"
      de: "__"
  - expect:  # frames 1 to 2
      ma: "0 1 0 1 1 2 1 2 2 3"
      ra: "0*2 1*2 0*2 1*2 0*2"
      de: "#_  #_  __  __  __"
      times: 2
