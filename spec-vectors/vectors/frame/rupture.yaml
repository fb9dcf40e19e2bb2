format: 1
id: frame/rupture
about: Vertical rupture stacks frames of two and three rows, each with its own start address and no
  border between.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [frame.rows, register.mid-frame, start.at-frame, start.row-zero, start.at-r1]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 1, r6: 9, r7: 9, r9: 1}
steps:
  - skip: 36
  - write: {r12: 1}
  - expect:
      ma: "12..15 .*8 8..15 .*8 0x100..0x103"
      de: "####   _*8 #*8   _*8 ####"
  - write: {r4: 2}
  - skip: 28
  - expect:
      ma: "0x108..0x10B"
      de: "####"
  - write: {r12: 2}
  - skip: 28
  - expect:
      ma: "0x110..0x117 .*8 0x110..0x117 .*8 0x200..0x207"
      de: "#*8          _*8 #*8          _*8 #*8"
