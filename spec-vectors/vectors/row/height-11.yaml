format: 1
id: row/height-11
about: R9's bits 1 and 3 give rows of 11 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [row.height]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 13000, signal: de, value: 1, gap: 92, skip: 351}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 0x0A}
steps:
  - expect: {ra: "0*8"}   # row 0, line 0
  - expect: {ra: "1*8"}   # row 0, line 1
  - expect: {ra: "2*8"}   # row 0, line 2
  - expect: {ra: "3*8"}   # row 0, line 3
  - expect: {ra: "4*8"}   # row 0, line 4
  - expect: {ra: "5*8"}   # row 0, line 5
  - expect: {ra: "6*8"}   # row 0, line 6
  - expect: {ra: "7*8"}   # row 0, line 7
  - expect: {ra: "8*8"}   # row 0, line 8
  - expect: {ra: "9*8"}   # row 0, line 9
  - expect: {ra: "10*8"}  # row 0, line 10
  - expect: {ra: "0*8"}   # row 1, line 0
  #               ^ column 0, row.height: A row has R9 + 1 lines, which RA counts from 0. Starting
  #                 from R9 = 11, RA would be 11.
  - expect: {ra: "1*8"}   # row 1, line 1
  - expect: {ra: "2*8"}   # row 1, line 2
  - expect: {ra: "3*8"}   # row 1, line 3
  - expect: {ra: "4*8"}   # row 1, line 4
  - expect: {ra: "5*8"}   # row 1, line 5
  - expect: {ra: "6*8"}   # row 1, line 6
  - expect: {ra: "7*8"}   # row 1, line 7
  - expect: {ra: "8*8"}   # row 1, line 8
  - expect: {ra: "9*8"}   # row 1, line 9
  - expect: {ra: "10*8"}  # row 1, line 10
