format: 1
id: interlace/tallest-less-one
about: In interlaced video R9 = 31 counts up to line 31 before the next row.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545]
rules: [interlace.lines-less-one]
grade: datasheet
weaker:
  measured: [mc6845]
  assumed: [mc6845-1, r6545]
origin: derived
start: [{settle: 35900, signal: de, value: 1, gap: 520, skip: 2055, parts: [mc6845, hd6845r, sy6545-1]},
        {settle: 35900, signal: de, value: 1, gap: 264, skip: 1031}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 31}
steps:
  - skip: 104
  - expect:  # row 0, line 27
      ma: "0..3 .*4"
      ra: "27*8"
  - expect:  # row 0, line 29
      ma: "0..3 .*4"
      ra: "29*8"
  - expect:  # row 0, line 31
      ma: "0..3 .*4"
  #        ^ column 0, interlace.lines-less-one: In interlaced video a row has R9 + 1 lines, shared
  #          between the two fields. Starting from R9 = 29, MA would be 4.
      ra: "31*8"
  - expect:  # scan line 16
      ma: "4..7"
      ra: "1*4"
