format: 1
id: interlace/row-pairs
about: Where rows count in pairs, interlaced video shows two for R6 = 1, and has twelve for R4 = 5.
parts: [mc6845, sy6545-1]
rules: [interlace.row-pairs, interlace.lines-less-one, interlace.video]
grade: datasheet
weaker:
  measured: [mc6845]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 5, r6: 1, r7: 2, r8: 3, r9: 3}
steps:
  - expect:
      ma: "0..3 .... 0..3 .... 4..7 .... 4..7 .... .*160"
      ra: "1*8       3*8       1*8       3*8       .*160"
      de: "####____  ####____  ####____  ####____  _*160"
  - expect:
      ma: "0..3 .... 0..3 .... 4..7 .... 4..7 .... .*160"
      ra: "0*8       2*8       0*8       2*8       .*160"
      de: "####____  ####____  ####____  ####____  _*160"
