format: 1
id: line/wrap-stays-displayed
about: A display that has missed both R0 and R1 stays on through the column's wrap.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1]
rules: [line.wrap, line.overrun]
grade: measured
weaker:
  assumed: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
            mos6545-1]
origin: derived
registers: {r0: 31, r1: 20, r2: 24, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 12
  - write: {r0: 5, r1: 2}
  - expect:
      ra: "0*244 0*6    1*6"
      de: "#*244 ##____ ##____"
