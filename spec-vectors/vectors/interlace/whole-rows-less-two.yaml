format: 1
id: interlace/whole-rows-less-two
about: In interlaced video R6 = 2 shows two rows, and R4 = 11 gives twelve.
parts: [hd6845s, ams40489, ams40226, vl6845]
rules: [interlace.whole-rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 4500, signal: de, value: 1, gap: 168, skip: 391}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - expect:                              # row 0
      ma: "0..3 .*4"
      de: "####____"
      times: 2
  - expect:                              # row 1
      ma: "4..7 .*4"
      de: "####____"
      times: 2
  - expect: {de: "________"}             # row 2, line 1
  #               ^ column 0, interlace.whole-rows: In interlaced video R4, R6 and R7 count rows as
  #                 they do without it. On the mc6845, DE would be high.
  - expect: {de: "________", times: 19}  # row 2, line 3 to row 11, line 3
  - expect:                              # frame 1, row 0
      ma: "0..3 .*4"
      de: "####____"
      times: 2
  - expect:                              # frame 1, row 1
      ma: "4..7 .*4"
      de: "####____"
      times: 2
  - expect: {de: "________", times: 20}  # frame 1, rows 2 to 11
