format: 1
id: reset/write-while-held
about: Registers written during reset apply from its end.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [reset.restart]
grade: datasheet
weaker:
  assumed: [hd6845s, mc6845, mc6845-1, hd6845r, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
            ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 20
  - res: 1
  - skip: 8
  - write: {r0: 9, r7: 1}
  - res: 0
  - expect:
      ra:    "0*10 1*10 0*10"
      vsync: "_*10 _*10 #*10"
