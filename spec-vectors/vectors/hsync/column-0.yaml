format: 1
id: hsync/column-0
about: R2 = 0 starts HSYNC with the line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.position]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127, parts: [hd6845s, um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489, ams40226, vl6845]}]
registers: {r0: 15, r1: 8, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "##______________"}  # row 0, line 0
  #                  ^ column 0, hsync.position: HSYNC rises on the clock whose column, counted from
  #                    0, equals R2. Starting from R2 = 1, HSYNC would be low.
  - expect: {hsync: "##______________"}  # row 0, line 1
