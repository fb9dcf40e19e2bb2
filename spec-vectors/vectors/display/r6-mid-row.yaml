format: 1
id: display/r6-mid-row
about: R6 set to the current row ends the display in mid-line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, vl6845]
rules: [display.r6-mid-row]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 36, skip: 159}]
exact: true
registers: {r0: 15, r1: 12, r2: 13, r3: 0x11, r4: 4, r6: 3, r7: 4, r9: 1}
steps:
  - skip: 32
  - expect: {de: "####"}                        # row 1, line 0
  - write: {r6: 1}                              # row 1, line 0, before column 4
  - expect: {de: "    ____________"}            # row 1, line 0, from column 4
  #                   ^ column 4, display.r6-mid-row: R6 set to the current row ends the display at
  #                     once, even in mid-line. Without the write to R6, DE would be high.
  - expect: {de: "________________", times: 7}  # row 1, line 1 to row 4, line 1
  - expect: {de: "############"}                # frame 1, row 0, line 0
