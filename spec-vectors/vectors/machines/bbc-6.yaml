format: 1
id: machines/bbc-6
about: BBC mode 6 gives fields of 312 and 313 lines of 64 clocks, with 25 rows of ten displayed.
parts: [hd6845s, vl6845]
rules: [interlace.extra-line, adjust.lines, frame.rows]
grade: measured
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 128300, signal: de, value: 1, gap: 4024, skip: 39999}]
registers: {r0: 0x3F, r1: 0x28, r2: 0x31, r3: 0x24, r4: 0x1E, r5: 2, r6: 0x19, r7: 0x1B, r8: 1,
            r9: 9, r10: 0x67, r11: 9}
steps:
  - expect:                                # row 0
      ma:    "0..39 .*24"
      de:    "#*40 _*24"
      hsync: "_*49 #*4 _*11"
      times: 10
  - expect: {de: "#*40 _*24", times: 239}  # row 1, line 0 to row 24, line 8
  - expect:                                # row 24, line 9
      ma: "960..999 .*24"
      ra: "9*64"
      de: "#*40 _*24"
  # Lines 250 to 311, with VSYNC from line 270.
  - expect:                                # rows 25 to 26
      de:    "_*64"
      vsync: "_*64"
      times: 20
  - expect:                                # row 27, lines 0 to 1
      de:    "_*64"
      vsync: "#*64"
      times: 2
  - expect:                                # row 27, line 2 to adjust line 1
      de:    "_*64"
      vsync: "_*64"
      times: 40
  - expect: {de: "#*40 _*24", times: 250}  # frame 1, rows 0 to 24
  - expect:                                # frame 1, rows 25 to 26
      de:    "_*64"
      vsync: "_*64"
      times: 20
  - expect:                                # frame 1, row 27, lines 0 to 2
      de:    "_*64        _*64 _*64"
      vsync: "_*31 . #*32 #*64 #*31 . _*32"
  - expect:                                # frame 1, row 27, line 3 to adjust line 2
      de:    "_*64"
      vsync: "_*64"
      times: 40
  - expect:                                # frame 2, row 0, line 0
      ma: "0..39"
      de: "#*40"
  #        ^ column 0, interlace.extra-line: The field with the late VSYNC ends with one more line,
  #          so the pulses are evenly spaced.
