format: 1
id: display/whole-line
about: With R1 = R0 + 1 DE stays high from line to line.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226]
rules: [display.whole-line]
grade: measured
weaker:
  assumed: [sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
            mos6545-1]
origin: derived
registers: {r0: 7, r1: 8, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      de: "########*4 _*32"
      times: 2
