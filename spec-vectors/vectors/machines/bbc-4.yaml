format: 1
id: machines/bbc-4
about: BBC modes 4 and 5, with the blink turned off, give fields of 312 and 313 lines of 64 clocks
  and a cursor on line 7 alone.
parts: [hd6845s]
rules: [interlace.extra-line, cursor.end-unreachable, frame.rows]
grade: measured
origin: derived
registers: {r0: 0x3F, r1: 0x28, r2: 0x31, r3: 0x24, r4: 0x26, r6: 0x20, r7: 0x22, r8: 1, r9: 7,
            r10: 0x07, r11: 8}
steps:
  - expect:
      ma:     "0..39 .*24"
      de:     "#*40 _*24"
      hsync:  "_*49 #*4 _*11"
      cursor: "_*64"
      times: 7
  - expect:
      cursor: "# _*63"
  - expect:
      de: "#*40 _*24"
      times: 247
  - expect:
      ma: "1240..1279 .*24"
      ra: "7*64"
      de: "#*40 _*24"
  # Lines 256 to 311, with VSYNC from line 272.
  - expect:
      de:    "_*3584"
      vsync: "_*1024 #*128 _*2432"
  - expect:
      de: "#*40 _*24"
      times: 256
  - expect:
      de:    "_*3648"
      vsync: "_*1055 . #*127 . _*2464"
  - expect:
      ma: "0..39"
      de: "#*40"
