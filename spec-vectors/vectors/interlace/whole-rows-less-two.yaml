format: 1
id: interlace/whole-rows-less-two
about: In interlaced video R6 = 2 shows two rows, and R4 = 11 gives twelve.
parts: [hd6845s, ams40489, ams40226]
rules: [interlace.whole-rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - expect:
      ma: "0..3 .... 0..3 .... 4..7 .... 4..7 .... .*160"
      de: "####____  ####____  ####____  ####____  _*160"
      times: 2
