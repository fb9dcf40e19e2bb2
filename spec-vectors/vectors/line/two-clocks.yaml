format: 1
id: line/two-clocks
about: With R0 = 1 rows, frames and addresses count as on longer lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [line.tiny]
grade: measured
weaker:
  assumed: [hd6845s, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
            mos6545-1]
origin: derived
registers: {r0: 1, r1: 1, r2: 1, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      ma: "0..1*2  1..2*2  2..3*2  3..4*2"
      ra: "0 0 1 1 0 0 1 1 0 0 1 1 0 0 1 1"
      de: "#_#_    #_#_    ____    ____"
      times: 2
