format: 1
id: address/row
about: The three lines of a row start at one address, and each row starts R1 above the last.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [address.row, address.count]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 4400, signal: de, value: 1, gap: 28, skip: 119}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 4, r6: 3, r7: 4, r9: 2}
steps:
  - expect: {ma: "0..3 .*4", times: 3}   # row 0
  - expect: {ma: "4..7 .*4"}             # row 1, line 0
  #               ^ column 0, address.row: Every line of a row starts at the same address, R1 above
  #                 the row before. Starting from R1 = 5, MA would be 5.
  - expect: {ma: "4..7 .*4", times: 2}   # row 1, lines 1 to 2
  - expect: {ma: "8..11 .*4", times: 3}  # row 2
