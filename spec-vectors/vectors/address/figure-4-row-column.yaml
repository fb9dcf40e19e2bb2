format: 1
id: address/figure-4-row-column
about: The row/column table of Figure 4, in which each row starts 256 above the last.
parts: [um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [address.row-column, address.blanking]
grade: datasheet
weaker:
  assumed: [sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 89, r1: 80, r2: 82, r3: 0x14, r4: 33, r6: 24, r7: 26, r8: 0x04}
steps:
  - expect:
      ma: "0..89 256..345 512..601"
  # Rows 3 to 21.
  - skip: 1710
  - expect:
      ma: "5632..5721 5888..5977 6144..6233 6400..6489"
  # Rows 26 to 32.
  - skip: 630
  - expect:
      ma: "8448..8537 0..79"
