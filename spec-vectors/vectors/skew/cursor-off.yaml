format: 1
id: skew/cursor-off
about: A cursor skew of 3 holds CURSOR low, and leaves DE alone.
parts: [hd6845s, mc6845-1, vl6845]
rules: [skew.off]
grade: datasheet
weaker:
  assumed: [mc6845-1, vl6845]
origin: derived
start: [{settle: 3200, signal: ma, value: 0, gap: 31, skip: 63, parts: [vl6845]},
        {settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0xC0, r9: 1, r11: 1, r15: 2}
steps:
  - expect:  # row 0, line 0
      de:     "####____"
      cursor: "________"
  #              ^ column 2, skew.off: A two-bit skew of 3 holds its pin low. On the um6845r, CURSOR
  #                would be high.
  - expect:  # row 0, line 1 to row 1, line 1
      de:     "####____"
      cursor: "________"
      times: 3
