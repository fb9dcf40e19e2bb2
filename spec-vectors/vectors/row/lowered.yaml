format: 1
id: row/lowered
about: R9 lowered to a line still to come makes that row shorter.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [row.height, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 19200, signal: de, value: 1, gap: 136, skip: 511}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 20
  - write: {r9: 2}        # row 0, line 1, before column 4
  - expect: {ra: "1*12"}  # row 0, line 1, from column 4
  - expect: {ra: "2*16"}  # row 0, line 2
  - expect: {ra: "0*16"}  # row 1, line 0
  #               ^ column 0, row.height: A row has R9 + 1 lines, which RA counts from 0. Without
  #                 the write to R9, RA would be 3.
  - expect: {ra: "1*16"}  # row 1, line 1
  - expect: {ra: "2*16"}  # row 1, line 2
  - expect: {ra: "0*16"}  # row 2, line 0
