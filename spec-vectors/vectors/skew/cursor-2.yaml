format: 1
id: skew/cursor-2
about: R8 bit 7 delays the cursor by two clocks, here past the end of the display.
parts: [hd6845s, mc6845-1, vl6845]
rules: [skew.cursor]
grade: datasheet
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x80, r9: 1, r11: 1, r15: 3}
steps:
  - expect:  # row 0, line 0
      de:     "####____"
      cursor: "_____#__"
  #               ^ column 3, skew.cursor: R8's cursor skew delays CURSOR by that many clocks. On
  #                 the um6845r, CURSOR would be high.
  - expect:  # row 0, line 1
      de:     "####____"
      cursor: "_____#__"
