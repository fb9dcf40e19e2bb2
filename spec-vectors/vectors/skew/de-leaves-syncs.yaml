format: 1
id: skew/de-leaves-syncs
about: The display skew moves neither sync, nor the cursor.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, vl6845]
rules: [skew.de]
grade: datasheet
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 3500, signal: vsync, value: 1, gap: 1, skip: 143, parts: [vl6845]},
        {settle: 3500, signal: de, value: 1, gap: 84, skip: 190}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 0x10, r9: 1, r11: 1, r15: 2}
steps:
  - expect:  # row 0, line 0
      de:     "_####___"
  #            ^ column 0, skew.de: R8's display skew delays DE, and no other pin, by that many
  #              clocks. On the um6845r, DE would be high.
      hsync:  "_____#__"
      vsync:  "________"
      cursor: "__#_____"
  - expect:  # row 0, line 1
      de:     "_####___"
      hsync:  "_____#__"
      vsync:  "________"
      cursor: "__#_____"
  - expect:  # row 1
      de:     "_####___"
      hsync:  "_____#__"
      vsync:  "________"
      cursor: "________"
      times: 2
  - expect:  # row 2
      de:     "________"
      hsync:  "_____#__"
      vsync:  "________"
      cursor: "________"
      times: 2
  - expect:  # row 3, line 0
      de:     "________"
      hsync:  "_____#__"
      vsync:  "########"
      cursor: "________"
