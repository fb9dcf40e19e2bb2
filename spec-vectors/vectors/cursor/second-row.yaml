format: 1
id: cursor/second-row
about: The cursor's address counts on from row to row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [cursor.position]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 5100, signal: de, value: 1, gap: 30, skip: 103}]
registers: {r0: 12, r1: 9, r2: 10, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r11: 1, r15: 0x0E}
steps:
  # Row 1 starts at 9, so 14 is its column 5.
  - expect: {cursor: "_____________", times: 2}  # row 0
  - expect: {cursor: "_____#_______"}            # row 1, line 0
  #                        ^ column 5, cursor.position: CURSOR is high only while MA equals R14 and
  #                          R15. Starting from R14 = 0x01, CURSOR would be low.
  - expect: {cursor: "_____#_______"}            # row 1, line 1
