format: 1
id: register/select
about: The address register ignores its top three bits, so E0 plus 13 selects R13.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [register.select]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r11: 1, r15: 2}
steps:
  - skip: 20
  - select: 0xED                # row 1, line 0, before column 4
  - data: 0x40
  - skip: 44
  - expect: {ma: "0x40..0x43"}  # frame 1, row 0, line 0
  #               ^ column 0, register.select: The address register has five bits.
