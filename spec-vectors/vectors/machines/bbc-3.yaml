format: 1
id: machines/bbc-3
about: BBC mode 3 gives fields of 312 and 313 lines of 128 clocks, with 25 rows of ten displayed.
parts: [hd6845s]
rules: [interlace.extra-line, adjust.lines, frame.rows]
grade: measured
origin: derived
registers: {r0: 0x7F, r1: 0x50, r2: 0x62, r3: 0x28, r4: 0x1E, r5: 2, r6: 0x19, r7: 0x1B, r8: 1,
            r9: 9, r10: 0x67, r11: 9}
steps:
  - expect:
      ma:    "0..79 .*48"
      de:    "#*80 _*48"
      hsync: "_*98 #*8 _*22"
      times: 10
  - expect:
      de: "#*80 _*48"
      times: 239
  - expect:
      ma: "1920..1999 .*48"
      ra: "9*128"
      de: "#*80 _*48"
  # Lines 250 to 311, with VSYNC from line 270.
  - expect:
      de:    "_*7936"
      vsync: "_*2560 #*256 _*5120"
  - expect:
      de: "#*80 _*48"
      times: 250
  - expect:
      de:    "_*8064"
      vsync: "_*2623 . #*255 . _*5184"
  - expect:
      ma: "0..79"
      de: "#*80"
