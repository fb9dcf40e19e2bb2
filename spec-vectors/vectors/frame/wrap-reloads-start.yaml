format: 1
id: frame/wrap-reloads-start
about: When the UM6845R's row counter wraps, the display stays off but row 0 loads the start
  address.
parts: [um6845r]
rules: [frame.wrap, frame.overrun]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3}
steps:
  - skip: 84
  - write: {r4: 3}
  - skip: 1948
  - expect:
      ma: "1016..1031 0..15 8..23 .*32 0..7"
      de: "_*16       _*16  _*16  _*32 #*8"
