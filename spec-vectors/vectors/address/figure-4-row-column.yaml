format: 1
id: address/figure-4-row-column
about: The row/column table of Figure 4, in which each row starts 256 above the last.
parts: [um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [address.row-column, address.blanking]
grade: datasheet
weaker:
  assumed: [sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 26600, signal: de, value: 1, gap: 460, skip: 3059}]
registers: {r0: 89, r1: 80, r2: 82, r3: 0x14, r4: 33, r6: 24, r7: 26, r8: 0x04}
steps:
  - expect: {ma: "0..89"}       # row 0, line 0
  - expect: {ma: "256..345"}    # row 1, line 0
  #               ^ column 0, address.row-column: With R8 bit 2 set, MA's low byte counts columns
  #                 from R13 and its high bits count rows from R12. On the hd6845s, MA would be 80
  #                 (0x50).
  - expect: {ma: "512..601"}    # row 2, line 0
  # Rows 3 to 21.
  - skip: 1710
  - expect: {ma: "5632..5721"}  # row 22, line 0
  - expect: {ma: "5888..5977"}  # row 23, line 0
  - expect: {ma: "6144..6233"}  # row 24, line 0
  - expect: {ma: "6400..6489"}  # row 25, line 0
  # Rows 26 to 32.
  - skip: 630
  - expect: {ma: "8448..8537"}  # row 33, line 0
  - expect: {ma: "0..79"}       # frame 1, row 0, line 0
