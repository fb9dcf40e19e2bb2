format: 1
id: skew/both-one-bit
about: On the 6545 line R8 bits 4 and 5 together delay both pins, and turn neither off.
parts: [um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [skew.de, skew.cursor]
grade: datasheet
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 62}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x30, r9: 1, r11: 1, r15: 2}
steps:
  - expect:  # row 0, line 0
      de:     "_####___"
  #            ^ column 0, skew.de: R8's display skew delays DE, and no other pin, by that many
  #              clocks. On the um6845r, DE would be high.
      cursor: "___#____"
  - expect:  # row 0, line 1
      de:     "_####___"
      cursor: "___#____"
