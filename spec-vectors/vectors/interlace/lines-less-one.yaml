format: 1
id: interlace/lines-less-one
about: In interlaced video R9 = 3 gives rows of four lines, 1 and 3 in one field and 0 and 2 in the
  next.
parts: [um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, r6545]
rules: [interlace.lines-less-one, interlace.video]
grade: datasheet
weaker:
  assumed: [mc6845-1, r6545]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 3}
steps:
  - expect:
      ra: "1*8 3*8"
      times: 4
  - expect:
      ra: "0*8 2*8"
      times: 4
