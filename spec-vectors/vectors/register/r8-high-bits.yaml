format: 1
id: register/r8-high-bits
about: On a part with only the interlace bits, R8's bits 2 to 7 do nothing.
parts: [um6845r, sy6845r, mc6845, hd6845r]
rules: [register.unused-mode-bits]
grade: datasheet
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0xFC, r9: 1, r11: 1, r15: 2}
steps:
  - expect:  # row 0, line 0
      ma:     "0..3 .*4"
      de:     "####____"
  #            ^ column 0, register.unused-mode-bits: The bits of R8 for features that the part
  #              lacks do nothing. On the um6845e, DE would be low.
      cursor: "__#_____"
  - expect:  # row 0, line 1
      ma:     "0..3 .*4"
      de:     "####____"
      cursor: "__#_____"
  - expect:  # row 1, line 0
      ma:     "4..7 .*4"
      de:     "####____"
      cursor: "________"
