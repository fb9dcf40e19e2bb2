format: 1
id: hsync/across-lines
about: HSYNC keeps its width when it runs into the next line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.width]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 6200, signal: ma, value: 0, gap: 63, skip: 127, parts: [sy6845r, um6845e, sy6845e, vl6845]},
        {settle: 6200, signal: de, value: 1, gap: 40, skip: 127, parts: [hd6845s, um6845r, mc6845-1, hd6845r, sy6545-1, r6545, r6545-1, mos6545-1, ams40489, ams40226]}]
registers: {r0: 15, r1: 8, r2: 13, r3: 0x16, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 16
  - expect: {hsync: "###__________###"}  # row 0, line 1
  #                     ^ column 3, hsync.width: HSYNC lasts as many clocks as R3's low four bits
  #                       say. Starting from R3 = 0x17, HSYNC would be high.
  - expect: {hsync: "###__________###"}  # row 1, line 0
