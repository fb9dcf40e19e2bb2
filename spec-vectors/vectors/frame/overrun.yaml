format: 1
id: frame/overrun
about: R4 lowered below the row is missed, and the frame runs through row 127 and round to the new
  R4.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [frame.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3}
steps:
  - skip: 84
  - write: {r4: 3}
  # The rest of row 5 and rows 6 to 126, then 127 and 0 to 3 unchecked, then a new frame.
  - expect:
      de: "_*1948 .*80 ########________*2 _*32 #*8"
