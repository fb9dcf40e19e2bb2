format: 1
id: address/stride
about: Only the R1 that is met on a row's last line sets the next row's address.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [address.row, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 84, skip: 255}]
registers: {r0: 31, r1: 12, r2: 24, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 36
  - write: {r1: 20}         # row 0, line 1, before column 4
  - skip: 28
  - expect: {ma: "20..39"}  # row 1, line 0
  #               ^ column 0, address.row: Every line of a row starts at the same address, R1 above
  #                 the row before. Without the write to R1, MA would be 12 (0xC).
