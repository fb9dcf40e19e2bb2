format: 1
id: register/pen-read-only
about: A write to R16 leaves the light pen's address there.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [register.read-only, light-pen.latch]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x12, r13: 0x30}
steps:
  - skip: 2
  - lpen: 1                        # row 0, line 0, before column 2
  - skip: 8
  - write: {r16: 0x2D, r17: 0x80}  # row 0, line 0, before column 10
  - read: {r16: 0x12}
  #   ^ register.read-only: A write to R16, to R17 or to a register that the part lacks changes
  #     nothing.
