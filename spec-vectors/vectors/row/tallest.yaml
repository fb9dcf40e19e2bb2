format: 1
id: row/tallest
about: The tallest row has 32 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [row.height, address.row]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 35900, signal: de, value: 1, gap: 260, skip: 1023}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 31}
steps:
  - skip: 176
  - expect: {ra: "22*8"}  # row 0, line 22
  - expect: {ra: "23*8"}  # row 0, line 23
  - expect: {ra: "24*8"}  # row 0, line 24
  - expect: {ra: "25*8"}  # row 0, line 25
  - expect: {ra: "26*8"}  # row 0, line 26
  - expect: {ra: "27*8"}  # row 0, line 27
  - expect: {ra: "28*8"}  # row 0, line 28
  - expect: {ra: "29*8"}  # row 0, line 29
  - expect: {ra: "30*8"}  # row 0, line 30
  - expect:               # row 0, line 31
      ma: "0..3 .*4"
  #        ^ column 0, row.height: A row has R9 + 1 lines, which RA counts from 0. Starting from R9
  #          = 30, MA would be 4.
      ra: "31*8"
  - expect:               # row 1, line 0
      ma: "4..7 .*4"
      ra: "0*8"
