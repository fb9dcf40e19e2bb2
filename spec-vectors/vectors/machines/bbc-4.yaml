format: 1
id: machines/bbc-4
about: BBC modes 4 and 5, with the blink turned off, give fields of 312 and 313 lines of 64 clocks
  and a cursor on line 7 alone.
parts: [hd6845s, vl6845]
rules: [interlace.extra-line, cursor.end-unreachable, frame.rows]
grade: measured
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3640, skip: 39999}]
registers: {r0: 0x3F, r1: 0x28, r2: 0x31, r3: 0x24, r4: 0x26, r6: 0x20, r7: 0x22, r8: 1, r9: 7,
            r10: 0x07, r11: 8}
steps:
  - expect:                                # row 0, lines 0 to 6
      ma:     "0..39 .*24"
      de:     "#*40 _*24"
      hsync:  "_*49 #*4 _*11"
      cursor: "_*64"
      times: 7
  - expect: {cursor: "# _*63"}             # row 0, line 7
  - expect: {de: "#*40 _*24", times: 247}  # row 1, line 0 to row 31, line 6
  - expect:                                # row 31, line 7
      ma: "1240..1279 .*24"
      ra: "7*64"
      de: "#*40 _*24"
  # Lines 256 to 311, with VSYNC from line 272.
  - expect:                                # rows 32 to 33
      de:    "_*64"
      vsync: "_*64"
      times: 16
  - expect:                                # row 34, lines 0 to 1
      de:    "_*64"
      vsync: "#*64"
      times: 2
  - expect:                                # row 34, line 2 to row 38, line 7
      de:    "_*64"
      vsync: "_*64"
      times: 38
  - expect: {de: "#*40 _*24", times: 256}  # frame 1, rows 0 to 31
  - expect:                                # frame 1, rows 32 to 33
      de:    "_*64"
      vsync: "_*64"
      times: 16
  - expect:                                # frame 1, row 34, lines 0 to 2
      de:    "_*64        _*64 _*64"
      vsync: "_*31 . #*32 #*64 #*31 . _*32"
  - expect:                                # frame 1, row 34, line 3 to adjust line 0
      de:    "_*64"
      vsync: "_*64"
      times: 38
  - expect:                                # frame 2, row 0, line 0
      ma: "0..39"
      de: "#*40"
  #        ^ column 0, interlace.extra-line: The field with the late VSYNC ends with one more line,
  #          so the pulses are evenly spaced.
