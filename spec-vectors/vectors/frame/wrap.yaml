format: 1
id: frame/wrap
about: When the row counter wraps, the display stays off and the address goes on.
parts: [hd6845s, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226]
rules: [frame.wrap, frame.overrun]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3}
steps:
  - skip: 84
  - write: {r4: 3}
  - skip: 1948
  # Row 127 starts at 127 x 8.
  - expect:
      ma: "1016..1031 1024..1039 1032..1047 .*32 0..7"
      de: "_*16       _*16       _*16       _*32 #*8"
