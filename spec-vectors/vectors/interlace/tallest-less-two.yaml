format: 1
id: interlace/tallest-less-two
about: In interlaced video R9 = 30 counts up to line 31 before the next row.
parts: [hd6845s, ams40489, ams40226]
rules: [interlace.lines-less-two]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 30}
steps:
  - skip: 104
  - expect:
      ma: "0..3 .... 0..3 .... 0..3 .... 4..7"
      ra: "27*8      29*8      31*8      1*4"
