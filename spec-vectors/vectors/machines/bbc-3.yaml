format: 1
id: machines/bbc-3
about: BBC mode 3 gives fields of 312 and 313 lines of 128 clocks, with 25 rows of ten displayed.
parts: [hd6845s, vl6845]
rules: [interlace.extra-line, adjust.lines, frame.rows]
grade: measured
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 256300, signal: de, value: 1, gap: 8048, skip: 79999}]
registers: {r0: 0x7F, r1: 0x50, r2: 0x62, r3: 0x28, r4: 0x1E, r5: 2, r6: 0x19, r7: 0x1B, r8: 1,
            r9: 9, r10: 0x67, r11: 9}
steps:
  - expect:                                # row 0
      ma:    "0..79 .*48"
      de:    "#*80 _*48"
      hsync: "_*98 #*8 _*22"
      times: 10
  - expect: {de: "#*80 _*48", times: 239}  # row 1, line 0 to row 24, line 8
  - expect:                                # row 24, line 9
      ma: "1920..1999 .*48"
      ra: "9*128"
      de: "#*80 _*48"
  # Lines 250 to 311, with VSYNC from line 270.
  - expect:                                # rows 25 to 26
      de:    "_*128"
      vsync: "_*128"
      times: 20
  - expect:                                # row 27, lines 0 to 1
      de:    "_*128"
      vsync: "#*128"
      times: 2
  - expect:                                # row 27, line 2 to adjust line 1
      de:    "_*128"
      vsync: "_*128"
      times: 40
  - expect: {de: "#*80 _*48", times: 250}  # frame 1, rows 0 to 24
  - expect:                                # frame 1, rows 25 to 26
      de:    "_*128"
      vsync: "_*128"
      times: 20
  - expect:                                # frame 1, row 27, lines 0 to 2
      de:    "_*128       _*128 _*128"
      vsync: "_*63 . #*64 #*128 #*63 . _*64"
  - expect:                                # frame 1, row 27, line 3 to adjust line 2
      de:    "_*128"
      vsync: "_*128"
      times: 40
  - expect:                                # frame 2, row 0, line 0
      ma: "0..79"
      de: "#*80"
  #        ^ column 0, interlace.extra-line: The field with the late VSYNC ends with one more line,
  #          so the pulses are evenly spaced.
