format: 1
id: line/raised-at-row-end
about: R0 raised just before a row's last clock lengthens that line, and the next row follows it.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, vl6845]
rules: [line.write-at-row-end]
grade: measured
weaker:
  assumed: [hd6845s, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
            mos6545-1, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 31
  - write: {r0: 19}  # row 0, line 1, before column 15
  - expect:          # row 0, line 1, from column 15
      ra: "1*5"
  #        ^ column 16, line.write-at-row-end: R0 written just before a row's last clock, or set to
  #          the column in a row's last line, leaves the row counter to step as usual. Without the
  #          write to R0, RA would be 0.
      de: "               _____"
  - expect:          # row 1, line 0
      ra: "0*20"
      de: "########____________"
  - expect:          # row 1, line 1
      ra: "1*20"
      de: "########____________"
  - expect:          # row 2, line 0
      ra: "0*8"
      de: "________"
