format: 1
id: line/overrun-by-one
about: R0 set to the column just gone is missed.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, vl6845]
rules: [line.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 44, skip: 127}]
exact: true
registers: {r0: 15, r1: 4, r2: 6, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 12
  - write: {r0: 11}        # row 0, line 0, before column 12
  # 244 clocks to the wrap, and 12 after it.
  - expect: {ra: "0*256"}  # row 0, line 0, from column 12
  #               ^ column 16, line.overrun: R0 lowered below the column is missed: the column
  #                 counts to 255, wraps, and meets R0 in the same line. Without the write to R0, RA
  #                 would be 1.
  - expect: {ra: "1*12"}   # row 0, line 1
