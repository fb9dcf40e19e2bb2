format: 1
id: skew/de-leaves-syncs
about: The display skew moves neither sync, nor the cursor.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [skew.de]
grade: datasheet
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 0x10, r9: 1, r11: 1, r15: 2}
steps:
  - expect:
      de:     "_####___*4      _*16       _*8"
      hsync:  "_____#__*4      _____#__*2 _____#__"
      vsync:  "_*32            _*16       #*8"
      cursor: "__#_____*2 _*16 _*16       _*8"
