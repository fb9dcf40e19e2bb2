format: 1
id: light-pen/latch
about: A strobe stores the high byte of MA in R16, where it stays.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [light-pen.latch]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 72, skip: 255}]
registers: {r0: 31, r1: 24, r2: 26, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x15, r13: 0x40}
steps:
  - skip: 8
  - lpen: 1            # row 0, line 0, before column 8
  - skip: 8
  - read: {r16: 0x15}  # row 0, line 0, before column 16
  #   ^ light-pen.latch: A rising edge on the light pen input stores MA in R16 and R17, and nothing
  #     else does.
  - lpen: 0
  - skip: 200
  - read: {r16: 0x15}  # row 3, line 0, before column 24
