format: 1
id: row/raised
about: R9 raised before the row's last line makes that row taller.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [row.height, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 4
  - write: {r9: 3}        # row 0, line 0, before column 4
  - expect: {ra: "0*12"}  # row 0, line 0, from column 4
  - expect: {ra: "1*16"}  # row 0, line 1
  - expect: {ra: "2*16"}  # row 0, line 2
  #               ^ column 0, row.height: A row has R9 + 1 lines, which RA counts from 0. Without
  #                 the write to R9, RA would be 0.
  - expect: {ra: "3*16"}  # row 0, line 3
  - expect: {ra: "0*16"}  # row 1, line 0
