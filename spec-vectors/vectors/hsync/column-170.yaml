format: 1
id: hsync/column-170
about: R2's bits 1, 3, 5 and 7 put HSYNC in column 170.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.position]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 73900, signal: de, value: 1, gap: 592, skip: 1599}]
registers: {r0: 199, r1: 8, r2: 0xAA, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "_*170 #*2 _*28"}  # row 0, line 0
  #                        ^ column 170, hsync.position: HSYNC rises on the clock whose column,
  #                          counted from 0, equals R2. Starting from R2 = 171, HSYNC would be low.
  - expect: {hsync: "_*170 #*2 _*28"}  # row 0, line 1
