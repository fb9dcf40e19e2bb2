format: 1
id: cursor/blanked-rows
about: A cursor below the displayed rows is not shown.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [cursor.blanked]
grade: datasheet
weaker:
  assumed: [um6845r, sy6845r, mc6845, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
            mos6545-1, ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r11: 1, r15: 13}
steps:
  - expect: {cursor: "________", times: 4}  # rows 0 to 1
  - expect: {cursor: "________"}            # row 2, line 0
  #                        ^ column 5, cursor.blanked: The cursor shows only where the display is
  #                          on.
  - expect: {cursor: "________", times: 3}  # row 2, line 1 to row 3, line 1
