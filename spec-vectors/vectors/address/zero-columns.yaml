format: 1
id: address/zero-columns
about: With R1 = 0 each row starts where the last one did.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [address.row, address.blanking, start.r1-zero]
grade: datasheet
weaker:
  measured: [hd6845s, ams40489, ams40226]
  consensus: [vl6845]
  assumed: [mc6845, mc6845-1, hd6845r, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 23, skip: 63, parts: [vl6845]},
        {settle: 3200, signal: ra, value: 0, gap: 1, skip: 63, parts: [um6845r, sy6845r, mc6845, hd6845r]},
        {settle: 3200, signal: vsync, value: 1, gap: 1, skip: 15}]
registers: {r0: 7, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r13: 0x10}
steps:
  - expect: {ma: "0x10..0x17", times: 2}  # row 0
  - expect: {ma: "0x10..0x17"}            # row 1, line 0
  #               ^ column 0, address.row: Every line of a row starts at the same address, R1 above
  #                 the row before. Starting from R1 = 1, MA would be 17 (0x11).
  - expect: {ma: "0x10..0x17", times: 6}  # row 1, line 1 to frame 1, row 0, line 0
