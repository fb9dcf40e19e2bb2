format: 1
id: address/carry
about: MA carries from its low byte through to bit 13.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [address.count, address.row]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 4000, signal: de, value: 1, gap: 24, skip: 63}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r12: 0x1F, r13: 0xFC}
steps:
  - expect: {ma: "0x1FFC..0x2003 .*8"}  # row 0, line 0
  #               ^ column 0, address.count: MA counts up by one on each displayed clock.
  - expect: {ma: "0x2004..0x200B"}      # row 1, line 0
