format: 1
id: frame/rows
about: With R4 = 3 the picture repeats every four rows.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [frame.rows, display.rows, start.address]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:                             # row 0
      ma: "0..3 .*4"
      de: "####____"
      times: 2
  - expect:                             # row 1
      ma: "4..7 .*4"
      de: "####____"
      times: 2
  - expect: {de: "________", times: 4}  # rows 2 to 3
  - expect:                             # frame 1, row 0, line 0
      ma: "0..3 .*4"
  #        ^ column 0, frame.rows: A frame has R4 + 1 rows. Starting from R4 = 4, MA would be 16
  #          (0x10).
      de: "####____"
  - expect:                             # frame 1, row 0, line 1
      ma: "0..3 .*4"
      de: "####____"
  - expect:                             # frame 1, row 1
      ma: "4..7 .*4"
      de: "####____"
      times: 2
  - expect: {de: "________", times: 4}  # frame 1, rows 2 to 3
  - expect:                             # frame 2, row 0
      ma: "0..3 .*4"
      de: "####____"
      times: 2
  - expect:                             # frame 2, row 1
      ma: "4..7 .*4"
      de: "####____"
      times: 2
  - expect: {de: "________", times: 4}  # frame 2, rows 2 to 3
