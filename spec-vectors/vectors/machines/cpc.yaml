format: 1
id: machines/cpc
about: The Amstrad CPC's table gives 312 lines of 64 clocks, with 200 displayed and a VSYNC of 8.
parts: [hd6845s, ams40489, ams40226]
rules: [frame.rows, line.length, vsync.width]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 0x3F, r1: 0x28, r2: 0x2E, r3: 0x8E, r4: 0x26, r6: 0x19, r7: 0x1E, r9: 7, r12: 0x30}
steps:
  - expect:  # row 0
      ma: "0x3000..0x3027 .*24"
      de: "#*40 _*24"
      times: 8
  - expect:  # row 1, line 0 to row 24, line 6
      de:    "#*40 _*24"
      vsync: "_*64"
      times: 191
  - expect:  # row 24, line 7
      ma: "0x33C0..0x33E7 .*24"
      ra: "7*64"
      de: "#*40 _*24"
  - expect:  # rows 25 to 29
      de:    "_*64"
      vsync: "_*64"
      times: 40
  - expect:  # row 30
      de:    "_*64"
      vsync: "#*64"
      times: 8
  - expect:  # rows 31 to 38
      de:    "_*64"
      vsync: "_*64"
      times: 64
  - expect:  # frame 1, row 0, line 0
      ma: "0x3000..0x3027"
  #        ^ column 0, frame.rows: A frame has R4 + 1 rows. Starting from R4 = 39, MA would be 13848
  #          (0x3618).
      ra: "0*40"
      de: "#*40"
