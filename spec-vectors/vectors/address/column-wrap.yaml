format: 1
id: address/column-wrap
about: In row/column mode the column wraps from 255 to 0 within its row.
parts: [um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [address.column-wrap]
grade: assumed
origin: derived
start: [{settle: 2200, signal: de, value: 1, gap: 12, skip: 31}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x04, r12: 0x02, r13: 0xFE}
steps:
  - expect: {ma: "0x2FE 0x2FF 0x200..0x205"}  # row 0, line 0
  #                           ^ column 2, address.column-wrap: In row/column mode a column address
  #                             wraps from 255 to 0 with no carry into the row. On the hd6845s, MA
  #                             would be 768 (0x300).
  - expect: {ma: "0x3FE 0x3FF 0x300..0x305"}  # row 1, line 0
