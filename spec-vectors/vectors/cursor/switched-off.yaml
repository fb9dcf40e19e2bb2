format: 1
id: cursor/switched-off
about: A new cursor mode applies within the same row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [cursor.reshaped, cursor.off]
grade: assumed
origin: derived
start: [{settle: 10500, signal: de, value: 1, gap: 72, skip: 255}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 3, r11: 3, r15: 2}
steps:
  - expect: {cursor: "__#_________"}                # row 0, line 0
  - write: {r10: 0x20}                              # row 0, line 0, before column 12
  - expect: {cursor: "            ____"}            # row 0, line 0, from column 12
  - expect: {cursor: "________________"}            # row 0, line 1
  #                     ^ column 2, cursor.reshaped: A new R10 or R11 applies from the next clock.
  #                       Without the write to R10, CURSOR would be high.
  - expect: {cursor: "________________", times: 2}  # row 0, lines 2 to 3
