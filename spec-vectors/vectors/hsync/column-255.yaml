format: 1
id: hsync/column-255
about: R2 = R0 = 255 puts HSYNC on the last clock of the longest line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.position]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 94500, signal: ma, value: 0, gap: 1023, skip: 2047, parts: [sy6845r, um6845e, sy6845e, vl6845]},
        {settle: 94500, signal: de, value: 1, gap: 760, skip: 2047}]
registers: {r0: 255, r1: 8, r2: 255, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "_*255 #"}  # row 0, line 0
  #                  ^ column 254, hsync.position: HSYNC rises on the clock whose column, counted
  #                    from 0, equals R2. Starting from R2 = 254, HSYNC would be high.
  - expect: {hsync: "_*255 #"}  # row 0, line 1
