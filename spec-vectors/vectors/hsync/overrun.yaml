format: 1
id: hsync/overrun
about: A width lowered below the count is missed, and the pulse lasts 16 clocks more than the new
  width.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [hsync.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            ams40489, ams40226]
origin: derived
registers: {r0: 31, r1: 4, r2: 6, r3: 0x1E, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      hsync: "_*6 #*8"
  - write: {r3: 0x12}
  - expect:
      hsync: "#*10 _*8 ______##____"
