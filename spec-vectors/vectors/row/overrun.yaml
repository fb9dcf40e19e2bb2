format: 1
id: row/overrun
about: R9 lowered below the line is missed, and the row runs through line 31 and round to the new
  R9.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1]
rules: [row.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 84
  - write: {r9: 2}
  - expect:
      ra: "5*12 6*16 7*16 8*16"
  # Lines 9 to 30.
  - skip: 352
  - expect:
      ma: "0..7 .*8 0..7 .*8 0..7 .*8 0..7 .*8 8..15"
      ra: "31*16    0*16     1*16     2*16     0*8"
