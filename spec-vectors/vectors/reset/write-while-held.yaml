format: 1
id: reset/write-while-held
about: Registers written during reset apply from its end.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [reset.restart]
grade: datasheet
weaker:
  assumed: [mc6845-1, sy6545-1, r6545, r6545-1, mos6545-1, ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
exact: true
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 20
  - res: 1                 # in reset
  - skip: 8
  - write: {r0: 9, r7: 1}  # frame 1, row 0, line 0, before column 0
  - res: 0
  - expect:                # frame 1, row 0, line 0
      ra:    "0*10"
      vsync: "__________"
  - expect:                # frame 1, row 0, line 1
      ra:    "1*10"
      vsync: "__________"
  - expect:                # frame 1, row 1, line 0
      ra:    "0*10"
      vsync: "##########"
  #           ^ column 0, reset.restart: The first clock after reset is a frame's first. Without the
  #             write to R7, VSYNC would be low.
