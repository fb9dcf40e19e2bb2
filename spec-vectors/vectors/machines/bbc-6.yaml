format: 1
id: machines/bbc-6
about: BBC mode 6 gives fields of 312 and 313 lines of 64 clocks, with 25 rows of ten displayed.
parts: [hd6845s]
rules: [interlace.extra-line, adjust.lines, frame.rows]
grade: measured
origin: derived
registers: {r0: 0x3F, r1: 0x28, r2: 0x31, r3: 0x24, r4: 0x1E, r5: 2, r6: 0x19, r7: 0x1B, r8: 1,
            r9: 9, r10: 0x67, r11: 9}
steps:
  - expect:
      ma:    "0..39 .*24"
      de:    "#*40 _*24"
      hsync: "_*49 #*4 _*11"
      times: 10
  - expect:
      de: "#*40 _*24"
      times: 239
  - expect:
      ma: "960..999 .*24"
      ra: "9*64"
      de: "#*40 _*24"
  # Lines 250 to 311, with VSYNC from line 270.
  - expect:
      de:    "_*3968"
      vsync: "_*1280 #*128 _*2560"
  - expect:
      de: "#*40 _*24"
      times: 250
  - expect:
      de:    "_*4032"
      vsync: "_*1311 . #*127 . _*2592"
  - expect:
      ma: "0..39"
      de: "#*40"
