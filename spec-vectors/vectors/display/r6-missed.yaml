format: 1
id: display/r6-missed
about: R6 lowered below the row is missed, so this frame is displayed to its end and the next for
  one row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [display.r6-missed]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            ams40489, ams40226]
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 5, r6: 4, r7: 5, r9: 1}
steps:
  - skip: 76
  - write: {r6: 1}
  - expect:
      de: "____ ########________*7 ########________*2 _*32"
