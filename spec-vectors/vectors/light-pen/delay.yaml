format: 1
id: light-pen/delay
about: A strobe just after address 1232 stores 1234.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [light-pen.delay, light-pen.latch]
grade: datasheet
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
            ams40226, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x12, r13: 0x30}
steps:
  - expect: {ma: "0x1230..0x1232"}  # row 0, line 0
  - lpen: 1                         # row 0, line 0, before column 3
  - skip: 8
  - read: {r16: 0x12}               # row 0, line 0, before column 11
  - read: {r17: 0x34}
  #   ^ light-pen.delay: A strobe between the clocks of addresses n and n + 1 stores n + 2, when the
  #     second of them ends.
