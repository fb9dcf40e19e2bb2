format: 1
id: machines/cga-80
about: IBM's 80-column table gives 262 lines of 114 clocks, with 200 displayed and a cursor on lines
  6 and 7.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, cga]
rules: [frame.rows, line.length, adjust.lines, cursor.lines]
grade: datasheet
weaker:
  measured: [hd6845s]
  assumed: [sy6545-1, ams40489, ams40226]
origin: derived
start: [{settle: 187700, signal: de, value: 1, gap: 3568, skip: 29867}]
registers: {r0: 0x71, r1: 0x50, r2: 0x5A, r3: 0x0A, r4: 0x1F, r5: 6, r6: 0x19, r7: 0x1C, r8: 2,
            r9: 7, r10: 6, r11: 7}
steps:
  - expect:                                # row 0, lines 0 to 5
      ma:     "0..79 .*34"
      de:     "#*80 _*34"
      hsync:  "_*90 #*10 _*14"
      cursor: "_*114"
      times: 6
  - expect: {cursor: "# _*113", times: 2}  # row 0, lines 6 to 7
  - expect:                                # row 1, line 0 to row 24, line 6
      de:    "#*80 _*34"
      vsync: "_*114"
      times: 191
  - expect:                                # row 24, line 7
      ma: "1920..1999 .*34"
      ra: "7*114"
      de: "#*80 _*34"
  - expect:                                # rows 25 to 27
      de:    "_*114"
      vsync: "_*114"
      times: 24
  - expect:                                # rows 28 to 29
      de:    "_*114"
      vsync: "#*114"
      times: 16
  - expect:                                # row 30, line 0 to adjust line 5
      de:    "_*114"
      vsync: "_*114"
      times: 22
  - expect:                                # frame 1, row 0, line 0
      ma: "0..79"
  #        ^ column 0, frame.rows: A frame has R4 + 1 rows. Starting from R4 = 32, MA would be 2560
  #          (0xA00).
      ra: "0*80"
      de: "#*80"
