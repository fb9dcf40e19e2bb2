format: 1
id: machines/bbc-0
about: BBC modes 0 to 2 give fields of 312 and 313 lines of 128 clocks, with 256 displayed.
parts: [hd6845s, vl6845]
rules: [interlace.extra-line, interlace.vsync-delay, frame.rows]
grade: measured
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 223500, signal: de, value: 1, gap: 7280, skip: 79999}]
registers: {r0: 0x7F, r1: 0x50, r2: 0x62, r3: 0x28, r4: 0x26, r6: 0x20, r7: 0x22, r8: 1, r9: 7,
            r10: 0x67, r11: 8}
steps:
  - expect:                                # row 0
      ma:    "0..79 .*48"
      de:    "#*80 _*48"
      hsync: "_*98 #*8 _*22"
      times: 8
  - expect: {de: "#*80 _*48", times: 247}  # row 1, line 0 to row 31, line 6
  - expect:                                # row 31, line 7
      ma: "2480..2559 .*48"
      ra: "7*128"
      de: "#*80 _*48"
  # Lines 256 to 311, with VSYNC from line 272.
  - expect:                                # rows 32 to 33
      de:    "_*128"
      vsync: "_*128"
      times: 16
  - expect:                                # row 34, lines 0 to 1
      de:    "_*128"
      vsync: "#*128"
      times: 2
  - expect:                                # row 34, line 2 to row 38, line 7
      de:    "_*128"
      vsync: "_*128"
      times: 38
  - expect: {de: "#*80 _*48", times: 256}  # frame 1, rows 0 to 31
  - expect:                                # frame 1, rows 32 to 33
      de:    "_*128"
      vsync: "_*128"
      times: 16
  - expect:                                # frame 1, row 34, lines 0 to 2
      de:    "_*128       _*128 _*128"
      vsync: "_*63 . #*64 #*128 #*63 . _*64"
  - expect:                                # frame 1, row 34, line 3 to adjust line 0
      de:    "_*128"
      vsync: "_*128"
      times: 38
  - expect:                                # frame 2, row 0, line 0
      ma: "0..79"
      de: "#*80"
  #        ^ column 0, interlace.extra-line: The field with the late VSYNC ends with one more line,
  #          so the pulses are evenly spaced.
