format: 1
id: register/select-read
about: The address register ignores its top three bits for a read too.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [register.select, read.cursor]
grade: datasheet
weaker:
  measured: [mc6845, hd6845r]
  assumed: [mc6845-1, sy6545-1, r6545, r6545-1, mos6545-1, ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r15: 0x5A}
steps:
  - select: 0xEF  # row 0, line 0, before column 0
  - read: {data: 0x5A}
  #   ^ register.select: The address register has five bits.
