format: 2
id: display/whole-halves
about: On an ordinary screen DE's two halves are the same.
parts: [hd6845s, um6845r, mc6845, ams40489, ams40226, vl6845]
rules: [display.columns]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:  # row 0, line 0
      de1: "####____"
  #             ^ column 4, display.columns: DE is high for the first R1 clocks of each displayed
  #               line. Starting from R1 = 5, DE1 would be high.
      de2: "####____"
  - expect:  # row 0, line 1 to row 1, line 1
      de1: "####____"
      de2: "####____"
      times: 3
  - expect:  # rows 2 to 3
      de1: "________"
      de2: "________"
      times: 4
