format: 1
id: address/one-row-repeats
about: R1 put out of reach for one row's last line makes just that row repeat.
parts: [hd6845s, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [address.row-repeats]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 40, skip: 159}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 4, r6: 3, r7: 4, r9: 1}
steps:
  - skip: 19
  - write: {r1: 20}           # row 0, line 1, before column 3
  - skip: 16
  - write: {r1: 8}            # row 1, line 0, before column 3
  - expect: {ma: "3..7 .*8"}  # row 1, line 0, from column 3
  - expect: {ma: "0..7 .*8"}  # row 1, line 1
  - expect: {ma: "8..15"}     # row 2, line 0
  #               ^ column 0, address.row-repeats: The next row's address is captured at column R1
  #                 of a row's last line, so if R1 is not met there the row repeats. Without the
  #                 latest write to R1, MA would be 0.
