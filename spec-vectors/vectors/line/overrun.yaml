format: 1
id: line/overrun
about: R0 lowered below the column is missed, and the line runs through column 255 and round to the
  new R0.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, vl6845]
rules: [line.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
registers: {r0: 31, r1: 4, r2: 6, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 20
  - write: {r0: 11}  # row 0, line 0, before column 20
  # Columns 20 to 255, then 0 to 11 with a second HSYNC, then a line of 12.
  - expect:          # row 0, line 0, from column 20
      ra:    "0*248"
  #           ^ column 32, line.overrun: R0 lowered below the column is missed: the column counts to
  #             255, wraps, and meets R0 in the same line. Without the write to R0, RA would be 1.
      hsync: "_*242 #*2 _*4"
  - expect:          # row 0, line 1
      ra:    "1*12"
      hsync: "______##____"
