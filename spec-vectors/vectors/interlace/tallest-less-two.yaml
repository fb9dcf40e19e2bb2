format: 1
id: interlace/tallest-less-two
about: In interlaced video R9 = 30 counts up to line 31 before the next row.
parts: [hd6845s, ams40489, ams40226, vl6845]
rules: [interlace.lines-less-two]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 33800, signal: de, value: 1, gap: 264, skip: 1031}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 30}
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
  #        ^ column 0, interlace.lines-less-two: In interlaced video a row has R9 + 2 lines, shared
  #          between the two fields. On the um6845r, MA would be 4.
      ra: "31*8"
  - expect:  # row 1, line 1
      ma: "4..7"
      ra: "1*4"
