format: 1
id: display/r6-raised
about: R6 raised in the last displayed line shows one more row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.rows, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 56, skip: 159}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 4, r6: 2, r7: 4, r9: 1}
steps:
  - skip: 52
  - write: {r6: 3}                              # row 1, line 1, before column 4
  - expect: {de: "    ####________"}            # row 1, line 1, from column 4
  - expect: {de: "########________"}            # row 2, line 0
  #               ^ column 0, display.rows: Only a frame's first R6 rows are displayed. Without the
  #                 write to R6, DE would be low.
  - expect: {de: "########________"}            # row 2, line 1
  - expect: {de: "________________", times: 4}  # rows 3 to 4
