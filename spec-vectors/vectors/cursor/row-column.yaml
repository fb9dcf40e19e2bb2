format: 1
id: cursor/row-column
about: In row/column mode R14 is the cursor's row, and R15 its column.
parts: [um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [cursor.position, address.row-column]
grade: datasheet
weaker:
  assumed: [r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x04, r9: 1, r11: 1, r14: 1,
            r15: 2}
steps:
  - expect: {cursor: "________", times: 2}  # row 0
  - expect: {cursor: "__#_____"}            # row 1, line 0
  #                     ^ column 2, cursor.position: CURSOR is high only while MA equals R14 and
  #                       R15. Starting from R14 = 0x02, CURSOR would be low.
  - expect: {cursor: "__#_____"}            # row 1, line 1
  - expect: {cursor: "________", times: 4}  # rows 2 to 3
