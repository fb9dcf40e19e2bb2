format: 1
id: row/overrun
about: R9 lowered below the line is missed, and the row runs through line 31 and round to the new
  R9.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, vl6845]
rules: [row.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 19200, signal: de, value: 1, gap: 136, skip: 511}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 84
  - write: {r9: 2}        # row 0, line 5, before column 4
  - expect: {ra: "5*12"}  # row 0, line 5, from column 4
  - expect: {ra: "6*16"}  # row 0, line 6
  - expect: {ra: "7*16"}  # row 0, line 7
  - expect: {ra: "8*16"}  # row 0, line 8
  #               ^ column 0, row.overrun: R9 lowered below the line is missed: the line counts to
  #                 31, wraps, and meets R9 in the same row. Without the write to R9, RA would be 0.
  # Lines 9 to 30.
  - skip: 352
  - expect:               # row 0, line 31
      ma: "0..7 .*8"
      ra: "31*16"
  - expect:               # row 0, line 0
      ma: "0..7 .*8"
      ra: "0*16"
  - expect:               # row 0, line 1
      ma: "0..7 .*8"
      ra: "1*16"
  - expect:               # row 0, line 2
      ma: "0..7 .*8"
      ra: "2*16"
  - expect:               # row 1, line 0
      ma: "8..15"
      ra: "0*8"
