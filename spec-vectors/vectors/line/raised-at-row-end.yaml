format: 1
id: line/raised-at-row-end
about: R0 raised just before a row's last clock lengthens that line, and the next row follows it.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1]
rules: [line.write-at-row-end]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 31
  - write: {r0: 19}
  - expect:
      ra: "1*5 0*20 1*20 0*8"
      de: "_*5 #*8 _*12 #*8 _*12 _*8"
