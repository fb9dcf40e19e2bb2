format: 1
id: hsync/width-1
about: The narrowest HSYNC lasts one clock.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.width]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
registers: {r0: 31, r1: 4, r2: 6, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "______#_________________________"}  # row 0, line 0
  #                         ^ column 7, hsync.width: HSYNC lasts as many clocks as R3's low four
  #                           bits say. Starting from R3 = 0x12, HSYNC would be high.
  - expect: {hsync: "______#_________________________"}  # row 0, line 1
