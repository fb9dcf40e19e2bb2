format: 1
id: hsync/width-10
about: R3's bits 1 and 3 give an HSYNC of 10 clocks, whatever the high bits hold.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.width]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
registers: {r0: 31, r1: 4, r2: 6, r3: 0x5A, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "______##########________________"}  # row 0, line 0
  #                                  ^ column 16, hsync.width: HSYNC lasts as many clocks as R3's
  #                                    low four bits say. Starting from R3 = 0x5B, HSYNC would be
  #                                    high.
  - expect: {hsync: "______##########________________"}  # row 0, line 1
