format: 1
id: machines/bbc-0
about: BBC modes 0 to 2 give fields of 312 and 313 lines of 128 clocks, with 256 displayed.
parts: [hd6845s]
rules: [interlace.extra-line, interlace.vsync-delay, frame.rows]
grade: measured
origin: derived
registers: {r0: 0x7F, r1: 0x50, r2: 0x62, r3: 0x28, r4: 0x26, r6: 0x20, r7: 0x22, r8: 1, r9: 7,
            r10: 0x67, r11: 8}
steps:
  - expect:
      ma:    "0..79 .*48"
      de:    "#*80 _*48"
      hsync: "_*98 #*8 _*22"
      times: 8
  - expect:
      de: "#*80 _*48"
      times: 247
  - expect:
      ma: "2480..2559 .*48"
      ra: "7*128"
      de: "#*80 _*48"
  # Lines 256 to 311, with VSYNC from line 272.
  - expect:
      de:    "_*7168"
      vsync: "_*2048 #*256 _*4864"
  - expect:
      de: "#*80 _*48"
      times: 256
  - expect:
      de:    "_*7296"
      vsync: "_*2111 . #*255 . _*4928"
  - expect:
      ma: "0..79"
      de: "#*80"
