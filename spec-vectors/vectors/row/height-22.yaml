format: 1
id: row/height-22
about: R9's bits 0, 2 and 4 give rows of 22 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [row.height]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 25000, signal: de, value: 1, gap: 180, skip: 703}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 0x15}
steps:
  - skip: 120
  - expect: {ra: "15*8"}  # row 0, line 15
  - expect: {ra: "16*8"}  # row 0, line 16
  - expect: {ra: "17*8"}  # row 0, line 17
  - expect: {ra: "18*8"}  # row 0, line 18
  - expect: {ra: "19*8"}  # row 0, line 19
  - expect: {ra: "20*8"}  # row 0, line 20
  - expect: {ra: "21*8"}  # row 0, line 21
  - expect: {ra: "0*8"}   # row 1, line 0
  #               ^ column 0, row.height: A row has R9 + 1 lines, which RA counts from 0. Starting
  #                 from R9 = 22, RA would be 22.
  - expect: {ra: "1*8"}   # row 1, line 1
