format: 1
id: interlace/lines-less-two
about: In interlaced video R9 = 2 gives rows of four lines, 1 and 3 in one field and 0 and 2 in the
  next.
parts: [hd6845s, ams40489, ams40226]
rules: [interlace.lines-less-two, interlace.video]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - expect:
      ra: "1*8 3*8"
      times: 4
  - expect:
      ra: "0*8 2*8"
      times: 4
