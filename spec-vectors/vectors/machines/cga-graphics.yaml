format: 1
id: machines/cga-graphics
about: IBM's graphics table gives 262 lines of 57 clocks from 128 rows of two, with 200 displayed.
parts: [hd6845s, mc6845, cga]
rules: [frame.rows, line.length, adjust.lines]
grade: measured
origin: derived
start: [{settle: 50200, signal: de, value: 1, gap: 1784, skip: 14933}]
registers: {r0: 0x38, r1: 0x28, r2: 0x2D, r3: 0x0A, r4: 0x7F, r5: 6, r6: 0x64, r7: 0x70, r8: 2,
            r9: 1, r10: 6, r11: 7}
steps:
  - expect:  # row 0
      ma:    "0..39 .*17    0..39 .*17"
      ra:    "0*57          1*57"
      hsync: "_*45 #*10 _*2 _*45 #*10 _*2"
  - expect:  # row 1, line 0 to row 99, line 0
      de:    "#*40 _*17"
      vsync: "_*57"
      times: 197
  - expect:  # row 99, line 1
      ma: "3960..3999 .*17"
      ra: "1*57"
      de: "#*40 _*17"
  - expect:  # rows 100 to 111
      de:    "_*57"
      vsync: "_*57"
      times: 24
  - expect:  # rows 112 to 119
      de:    "_*57"
      vsync: "#*57"
      times: 16
  - expect:  # row 120, line 0 to adjust line 3
      de:    "_*57"
      vsync: "_*57"
      times: 20
  - expect:  # adjust line 4
      de:    "_*57"
  #           ^ column 0, frame.rows: A frame has R4 + 1 rows. Starting from R4 = 126, DE would be
  #             high.
      vsync: "_*57"
  - expect:  # adjust line 5
      de:    "_*57"
      vsync: "_*57"
  - expect:  # frame 1, row 0, line 0
      ma: "0..39"
      ra: "0*40"
      de: "#*40"
