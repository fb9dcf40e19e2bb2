format: 1
id: machines/bbc-7
about: BBC mode 7 gives rows of 20 lines shared between two fields, with DE a clock late.
parts: [hd6845s, vl6845]
rules: [interlace.lines-less-two, interlace.field-order, skew.de]
grade: measured
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 202000, signal: de, value: 1, gap: 4024, skip: 39998}]
registers: {r0: 0x3F, r1: 0x28, r2: 0x33, r3: 0x24, r4: 0x1E, r5: 2, r6: 0x19, r7: 0x1B, r8: 0x93,
            r9: 0x12, r10: 0x72, r11: 0x13}
steps:
  - expect:                                  # row 0, line 0
      ma:    "0..39 .*24"
      ra:    "1*64"
      de:    "_ #*40 _*23"
  #           ^ column 0, interlace.lines-less-two: In interlaced video a row has R9 + 2 lines,
  #             shared between the two fields. On the um6845r, DE would be high.
      hsync: "_*51 #*4 _*9"
  - expect: {de: "_ #*40 _*23", times: 248}  # row 0, line 3 to row 24, line 17
  - expect:                                  # row 24, line 19
      ma: "960..999 .*24"
      ra: "19*64"
      de: "_ #*40 _*23"
  # Lines 250 to 311, with VSYNC from line 270.
  - expect:                                  # rows 25 to 26
      de:    "_*64"
      vsync: "_*64"
      times: 20
  - expect:                                  # row 27, lines 1 to 3
      de:    "_*64"
      vsync: "#*64"
      times: 2
  - expect:                                  # row 27, line 5 to adjust line 1
      de:    "_*64"
      vsync: "_*64"
      times: 40
  - expect:                                  # frame 1, row 0, line 0
      ra: "0*64"
      de: "_ #*40 _*23"
  - expect: {de: "_ #*40 _*23", times: 248}  # frame 1, row 0, line 2 to row 24, line 16
  - expect:                                  # frame 1, row 24, line 18
      ra: "18*64"
      de: "_ #*40 _*23"
  - expect:                                  # frame 1, rows 25 to 26
      de:    "_*64"
      vsync: "_*64"
      times: 20
  - expect:                                  # frame 1, row 27, lines 0 to 4
      de:    "_*64        _*64 _*64"
      vsync: "_*31 . #*32 #*64 #*31 . _*32"
  - expect:                                  # frame 1, row 27, line 6 to adjust line 2
      de:    "_*64"
      vsync: "_*64"
      times: 40
  - expect:                                  # frame 2, row 0, line 1
      ma: "0..39"
      ra: "1*40"
