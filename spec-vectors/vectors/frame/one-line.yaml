format: 1
id: frame/one-line
about: In frames of one line, each line starts at the address written during the line before.
parts: [hd6845s, um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226]
rules: [frame.one-line]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r6: 1, r7: 3}
steps:
  - expect:
      ma: "0..3"
      de: "####"
  - write: {r13: 0x40}
  - expect:
      ma: "4..7 .*8 0x40..0x43"
      de: "#### _*8 ####"
  - write: {r13: 0x20}
  - expect:
      ma: "0x44..0x47 .*8 0x20..0x27 .*8 0x20..0x27"
      de: "####       _*8 #*8        _*8 #*8"
