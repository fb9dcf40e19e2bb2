format: 1
id: interlace/whole-rows-less-two
about: In interlaced video R6 = 2 shows two rows, and R4 = 11 gives twelve.
parts: [hd6845s, ams40489, ams40226]
rules: [interlace.whole-rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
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
  - expect: {de: "________", times: 18}  # rows 2 to 10
  - expect: {de: "________"}             # row 11, line 1
  #               ^ column 0, interlace.whole-rows: In interlaced video R4, R6 and R7 count rows as
  #                 they do without it. Starting from R4 = 10, DE would be high.
  - expect: {de: "________"}             # row 11, line 3
  - expect:                              # frame 1, row 0
      ma: "0..3 .*4"
      de: "####____"
      times: 2
  - expect:                              # frame 1, row 1
      ma: "4..7 .*4"
      de: "####____"
      times: 2
  - expect: {de: "________", times: 20}  # frame 1, scan line 4 to scan line 23
