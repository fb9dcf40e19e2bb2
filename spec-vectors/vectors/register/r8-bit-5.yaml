format: 1
id: register/r8-bit-5
about: R8 bit 5 delays nothing, although the UM6845R's datasheet mentions a cursor skew.
parts: [um6845r, sy6845r, mc6845, hd6845r]
rules: [register.unused-mode-bits]
grade: datasheet
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x20, r9: 1, r11: 1, r15: 2}
steps:
  - expect:  # row 0, line 0
      de:     "####____"
      cursor: "__#_____"
  #              ^ column 2, register.unused-mode-bits: The bits of R8 for features that the part
  #                lacks do nothing. On the um6845e, CURSOR would be low.
  - expect:  # row 0, line 1
      de:     "####____"
      cursor: "__#_____"
