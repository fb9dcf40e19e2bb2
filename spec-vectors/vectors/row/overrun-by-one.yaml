format: 1
id: row/overrun-by-one
about: R9 set to the line just gone is missed.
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
  - skip: 52
  - write: {r9: 2}        # row 0, line 3, before column 4
  - expect: {ra: "3*12"}  # row 0, line 3, from column 4
  - expect: {ra: "4*16"}  # row 0, line 4
  #               ^ column 0, row.overrun: R9 lowered below the line is missed: the line counts to
  #                 31, wraps, and meets R9 in the same row. On the ams40489, RA would be 0.
  - expect: {ra: "5*16"}  # row 0, line 5
