format: 1
id: tricks/r3-scroll
about: "R3 scrolling, as in Skatewars: an HSYNC of 5 clocks in place of 14 moves the monitor's
  picture by half a character."
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.width]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, ams40489,
            ams40226, vl6845]
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - expect: {hsync: "_*46 #*14 _*4"}  # row 0, line 0
  - skip: 16
  - write: {r3: 0x85}                 # row 0, line 1, before column 16
  - expect: {hsync: "_*30 #*5 _*13"}  # row 0, line 1, from column 16
  #                           ^ column 51, hsync.width: HSYNC lasts as many clocks as R3's low four
  #                             bits say. Without the write to R3, HSYNC would be high.
  - expect: {hsync: "_*46 #*5 _*13"}  # row 0, line 2
