format: 1
id: cursor/row-column
about: In row/column mode R14 is the cursor's row, and R15 its column.
parts: [um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [cursor.position, address.row-column]
grade: datasheet
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x04, r9: 1, r11: 1, r14: 1,
            r15: 2}
steps:
  - expect:
      cursor: "_*16 __#_____*2 _*32"
