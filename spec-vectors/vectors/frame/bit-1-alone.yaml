format: 1
id: frame/bit-1-alone
about: R8 = 2, which IBM's tables use, is not interlaced.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [frame.rows, row.height, vsync.position]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  consensus: [vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 2, r9: 1}
steps:
  - expect:                              # row 0
      ra:    "0*8      1*8"
      de:    "####____ ####____"
      vsync: "________ ________"
  - expect:                              # row 1
      de:    "####____"
      vsync: "________"
      times: 2
  - expect:                              # row 2
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # row 3, line 0
      de:    "________"
      vsync: "########"
  - expect: {de: "________", times: 17}  # row 3, line 1 to row 11, line 1
  - expect:                              # frame 1, row 0, line 0
      ra:    "0*8"
      de:    "####____"
  #           ^ column 0, frame.rows: A frame has R4 + 1 rows. Starting from R4 = 12, DE would be
  #             low.
      vsync: "________"
  - expect:                              # frame 1, row 0, line 1
      ra:    "1*8"
      de:    "####____"
      vsync: "________"
  - expect:                              # frame 1, row 1
      de:    "####____"
      vsync: "________"
      times: 2
  - expect:                              # frame 1, row 2
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # frame 1, row 3, line 0
      de:    "________"
      vsync: "########"
  - expect: {de: "________", times: 17}  # frame 1, row 3, line 1 to row 11, line 1
  - expect:                              # frame 2, row 0
      ra:    "0*8      1*8"
      de:    "####____ ####____"
      vsync: "________ ________"
  - expect:                              # frame 2, row 1
      de:    "####____"
      vsync: "________"
      times: 2
  - expect:                              # frame 2, row 2
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # frame 2, row 3, line 0
      de:    "________"
      vsync: "########"
  - expect: {de: "________", times: 17}  # frame 2, row 3, line 1 to row 11, line 1
