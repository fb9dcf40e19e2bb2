format: 1
id: vsync/overrun
about: A width lowered below the count is missed, and the pulse lasts 16 lines more than the new
  width.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226]
rules: [vsync.overrun]
grade: measured
weaker:
  assumed: [mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x82, r4: 15, r6: 2, r7: 3, r9: 1}
steps:
  # Into line 5 of the pulse. Lines 6 to 17 follow it.
  - skip: 184
  - write: {r3: 0x22}
  - expect:
      vsync: "#*8 #*192 _*32"
