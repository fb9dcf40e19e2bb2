format: 1
id: address/row-column-last-row
about: In row/column mode the six bits of the row wrap from 63 to 0.
parts: [um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [address.row-column]
grade: datasheet
weaker:
  assumed: [r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 2200, signal: de, value: 1, gap: 12, skip: 31}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x04, r12: 0x3F, r13: 0x20}
steps:
  - expect: {ma: "0x3F20..0x3F23 .*4"}  # row 0, line 0
  - expect: {ma: "0x20..0x23 .*4"}      # row 1, line 0
  #               ^ column 0, address.row-column: With R8 bit 2 set, MA's low byte counts columns
  #                 from R13 and its high bits count rows from R12. On the hd6845s, MA would be
  #                 16164 (0x3F24).
