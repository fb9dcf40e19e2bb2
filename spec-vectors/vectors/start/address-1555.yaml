format: 1
id: start/address-1555
about: The even bits of R12 and R13 reach MA at the start of each frame.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [start.address]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x15, r13: 0x55}
steps:
  - expect: {ma: "0x1555..0x1558 .*4"}  # row 0, line 0
  #               ^ column 0, start.address: A frame's first character has the address in R12 and
  #                 R13. Starting from R12 = 0x16, MA would be 5717 (0x1655).
  - skip: 8
  - expect: {ma: "0x1559..0x155C .*4"}  # row 1, line 0
  - skip: 40
  - expect: {ma: "0x1555..0x1558 .*4"}  # frame 1, row 0, line 0
  - skip: 8
  - expect: {ma: "0x1559..0x155C .*4"}  # frame 1, row 1, line 0
  - skip: 40
