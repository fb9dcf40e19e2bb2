format: 1
id: row/height
about: With R9 = 2 RA counts three lines in every row, displayed or not.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [row.height]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 4300, signal: de, value: 1, gap: 28, skip: 95}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 2}
steps:
  - expect: {ra: "0*8"}  # row 0, line 0
  - expect: {ra: "1*8"}  # row 0, line 1
  - expect: {ra: "2*8"}  # row 0, line 2
  - expect: {ra: "0*8"}  # row 1, line 0
  #               ^ column 0, row.height: A row has R9 + 1 lines, which RA counts from 0. Starting
  #                 from R9 = 3, RA would be 3.
  - expect: {ra: "1*8"}  # row 1, line 1
  - expect: {ra: "2*8"}  # row 1, line 2
  - expect: {ra: "0*8"}  # row 2, line 0
  - expect: {ra: "1*8"}  # row 2, line 1
  - expect: {ra: "2*8"}  # row 2, line 2
  - expect: {ra: "0*8"}  # row 3, line 0
  - expect: {ra: "1*8"}  # row 3, line 1
  - expect: {ra: "2*8"}  # row 3, line 2
  - expect: {ra: "0*8"}  # frame 1, row 0, line 0
  - expect: {ra: "1*8"}  # frame 1, row 0, line 1
  - expect: {ra: "2*8"}  # frame 1, row 0, line 2
