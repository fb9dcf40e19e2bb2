format: 1
id: address/row-repeats
about: With R1 above R0 no row address is captured, so every row repeats the first.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [address.row-repeats]
grade: measured
weaker:
  assumed: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1]
origin: derived
start: [{settle: 3200, signal: vsync, value: 1, gap: 1, skip: 15, parts: [hd6845s, ams40489, ams40226]},
        {settle: 3200, signal: de, value: 1, gap: 1, skip: 63}]
registers: {r0: 7, r1: 255, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r13: 0x10}
steps:
  - expect: {ma: "0x10..0x16 .", times: 2}  # row 0
  - expect: {ma: "0x10..0x16 ."}            # row 1, line 0
  #               ^ column 0, address.row-repeats: The next row's address is captured at column R1
  #                 of a row's last line, so if R1 is not met there the row repeats.
  - expect: {ma: "0x10..0x16 ."}            # row 1, line 1
