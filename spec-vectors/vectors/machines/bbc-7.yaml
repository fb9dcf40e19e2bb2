format: 1
id: machines/bbc-7
about: BBC mode 7 gives rows of 20 lines shared between two fields, with DE a clock late.
parts: [hd6845s]
rules: [interlace.lines-less-two, interlace.field-order, skew.de]
grade: measured
origin: derived
registers: {r0: 0x3F, r1: 0x28, r2: 0x33, r3: 0x24, r4: 0x1E, r5: 2, r6: 0x19, r7: 0x1B, r8: 0x93,
            r9: 0x12, r10: 0x72, r11: 0x13}
steps:
  - expect:
      ma:    "0..39 .*24"
      ra:    "1*64"
      de:    "_ #*40 _*23"
      hsync: "_*51 #*4 _*9"
  - expect:
      de: "_ #*40 _*23"
      times: 248
  - expect:
      ma: "960..999 .*24"
      ra: "19*64"
      de: "_ #*40 _*23"
  # Lines 250 to 311, with VSYNC from line 270.
  - expect:
      de:    "_*3968"
      vsync: "_*1280 #*128 _*2560"
  - expect:
      ra: "0*64"
      de: "_ #*40 _*23"
  - expect:
      de: "_ #*40 _*23"
      times: 248
  - expect:
      ra: "18*64"
      de: "_ #*40 _*23"
  - expect:
      de:    "_*4032"
      vsync: "_*1311 . #*127 . _*2592"
  - expect:
      ma: "0..39"
      ra: "1*40"
