format: 1
id: address/wrap
about: MA wraps from 3FFF to 0, and the next row follows on from there.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [address.wrap]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x3F, r13: 0xFC}
steps:
  - expect: {ma: "0x3FFC..0x3FFF 0x0..0x3 .*8"}  # row 0, line 0
  #               ^ column 3, address.wrap: MA has 14 bits, and wraps to 0.
  - expect: {ma: "0x3FFC..0x3FFF 0x0..0x3 .*8"}  # row 0, line 1
  - expect: {ma: "0x4..0xB"}                     # row 1, line 0
