format: 1
id: row/one-line
about: With R9 = 0 RA stays at 0 and every line is a new row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [row.height, address.row]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 2200, signal: de, value: 1, gap: 12, skip: 31}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3}
steps:
  - expect:  # row 0, line 0
      ma: "0..3 .*4"
      ra: "0*8"
      de: "####____"
  - expect:  # row 1, line 0
      ma: "4..7 .*4"
  #        ^ column 0, row.height: A row has R9 + 1 lines, which RA counts from 0. Starting from R9
  #          = 1, MA would be 0.
      ra: "0*8"
      de: "####____"
  - expect:  # rows 2 to 3
      ra: "0*8"
      de: "________"
      times: 2
  - expect:  # frame 1, row 0, line 0
      ma: "0..3 .*4"
      ra: "0*8"
      de: "####____"
  - expect:  # frame 1, row 1, line 0
      ma: "4..7 .*4"
      ra: "0*8"
      de: "####____"
  - expect:  # frame 1, rows 2 to 3
      ra: "0*8"
      de: "________"
      times: 2
