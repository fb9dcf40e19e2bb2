format: 1
id: interlace/whole-rows-less-one
about: In interlaced video R6 = 2 shows two rows, and R4 = 11 gives twelve.
parts: [um6845r, sy6845r, mc6845-1, um6845e, sy6845e, r6545]
rules: [interlace.whole-rows]
grade: datasheet
weaker:
  assumed: [mc6845-1, r6545]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 3, r9: 3}
steps:
  - expect:
      ma: "0..3 .... 0..3 .... 4..7 .... 4..7 .... .*160"
      de: "####____  ####____  ####____  ####____  _*160"
      times: 2
