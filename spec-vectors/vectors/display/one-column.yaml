format: 1
id: display/one-column
about: On the VL6845 R1 = 0 shows each line's first character, and every row repeats the first.
parts: [vl6845]
rules: [display.one-column]
grade: consensus
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 23, skip: 63}]
registers: {r0: 7, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:                   # row 0, line 0
      ma: "0..7"
      de: "#_______"
  #        ^ column 0, display.one-column: R1 = 0 shows each line's first character, and captures no
  #          row's address. On the hd6845s, DE would be low.
  - expect:                   # row 0, line 1 to row 1, line 1
      ma: "0..7"
      de: "#_______"
      times: 3
  - expect: {de: "________"}  # row 2, line 0
