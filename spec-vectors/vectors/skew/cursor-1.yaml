format: 1
id: skew/cursor-1
about: R8 bit 6 delays the cursor by a clock, and leaves DE alone.
parts: [hd6845s, mc6845-1, vl6845]
rules: [skew.cursor]
grade: datasheet
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x40, r9: 1, r11: 1, r15: 2}
steps:
  - expect:  # row 0, line 0
      de:     "####____"
      cursor: "___#____"
  #              ^ column 2, skew.cursor: R8's cursor skew delays CURSOR by that many clocks. On the
  #                um6845r, CURSOR would be high.
  - expect:  # row 0, line 1
      de:     "####____"
      cursor: "___#____"
