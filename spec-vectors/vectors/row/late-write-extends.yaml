format: 1
id: row/late-write-extends
about: R9 raised during the row's last line lets the row go on.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [row.late-write]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 20
  - write: {r9: 3}  # row 0, line 1, before column 4
  - expect:         # row 0, line 1, from column 4
      ma: "4..7 .*8"
      ra: "1*12"
  - expect:         # row 0, line 2
      ma: "0..7 .*8"
  #        ^ column 0, row.late-write: R9 is compared when a line ends, so a write in mid-line
  #          decides whether that line is its row's last. Without the write to R9, MA would be 8.
      ra: "2*16"
  - expect:         # row 0, line 3
      ma: "0..7 .*8"
      ra: "3*16"
  - expect:         # row 1, line 0
      ma: "8..15"
      ra: "0*8"
