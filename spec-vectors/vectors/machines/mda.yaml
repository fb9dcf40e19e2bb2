format: 1
id: machines/mda
about: IBM's monochrome table gives 370 lines of 98 clocks, with 350 displayed and a cursor on lines
  11 and 12.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, mda]
rules: [frame.rows, line.length, adjust.lines, cursor.lines]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            ams40489, ams40226]
origin: derived
start: [{settle: 257800, signal: de, value: 1, gap: 998, skip: 36259, parts: [hd6845s, um6845r, mc6845, sy6545-1, ams40489, ams40226, mda]},
        {settle: 257800, signal: vsync, value: 1, gap: 1, skip: 1959}]
registers: {r0: 0x61, r1: 0x50, r2: 0x52, r3: 0x0F, r4: 0x19, r5: 6, r6: 0x19, r7: 0x19, r8: 2,
            r9: 0x0D, r10: 0x0B, r11: 0x0C}
steps:
  - expect:                               # row 0, lines 0 to 10
      ma:     "0..79 .*18"
      de:     "#*80 _*18"
      hsync:  "_*82 #*15 _"
      cursor: "_*98"
      times: 11
  - expect: {cursor: "# _*97", times: 2}  # row 0, lines 11 to 12
  - expect:                               # row 0, line 13
      ra:     "13*98"
      cursor: "_*98"
  - expect:                               # row 1, line 0 to row 24, line 12
      de:    "#*80 _*18"
      vsync: "_*98"
      times: 335
  - expect:                               # row 24, line 13
      ma: "1920..1999 .*18"
      ra: "13*98"
      de: "#*80 _*18"
  - expect:                               # row 25, line 0 to adjust line 1
      de:    "_*98"
      hsync: "_*82 #*15 _"
      vsync: "#*98"
      times: 16
  - expect:                               # adjust lines 2 to 5
      de:    "_*98"
      vsync: "_*98"
      times: 4
  - expect:                               # frame 1, row 0, line 0
      ma: "0..79"
  #        ^ column 0, frame.rows: A frame has R4 + 1 rows. Starting from R4 = 26, MA would be 2080
  #          (0x820).
      ra: "0*80"
      de: "#*80"
