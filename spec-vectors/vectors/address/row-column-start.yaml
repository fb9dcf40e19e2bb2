format: 1
id: address/row-column-start
about: In row/column mode R12 is the first row, and R13 the first column of every row.
parts: [um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [address.row-column, start.address]
grade: datasheet
weaker:
  assumed: [r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x04, r9: 1, r12: 0x15,
            r13: 0x20}
steps:
  - expect: {ma: "0x1520..0x1523 .*4", times: 2}  # row 0
  - expect: {ma: "0x1620..0x1623 .*4"}            # row 1, line 0
  #               ^ column 0, address.row-column: With R8 bit 2 set, MA's low byte counts columns
  #                 from R13 and its high bits count rows from R12. On the hd6845s, MA would be 5412
  #                 (0x1524).
  - expect: {ma: "0x1620..0x1623 .*4"}            # row 1, line 1
