format: 1
id: hsync/never
about: An R2 above R0 is never reached, so there is no HSYNC.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.position]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 16, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "________________"}            # row 0, line 0
  #                                 ^ column 15, hsync.position: HSYNC rises on the clock whose
  #                                   column, counted from 0, equals R2. Starting from R2 = 15,
  #                                   HSYNC would be high.
  - expect: {hsync: "________________", times: 2}  # row 0, line 1 to row 1, line 0
