format: 1
id: interlace/extra-line
about: Fields of 24 and 25 lines alternate, so the pulses come every 24.5 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226, vl6845]
rules: [interlace.extra-line]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 168, skip: 391}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - expect:                              # rows 0 to 1
      de:    "####____"
      vsync: "________"
      times: 4
  - expect:                              # row 2
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # row 3, line 0
      de:    "________"
      vsync: "########"
  - expect: {de: "________", times: 15}  # row 3, line 1 to row 10, line 1
  - expect:                              # row 11
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # frame 1, rows 0 to 1
      de:    "####____"
      vsync: "________"
      times: 4
  - expect:                              # frame 1, row 2
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # frame 1, row 3
      de:    "________ ________"
      vsync: "___.#### ####...."
  - expect: {de: "________", times: 14}  # frame 1, rows 4 to 10
  - expect:                              # frame 1, row 11, line 0
      de:    "________"
      vsync: "....____"
  - expect:                              # frame 1, row 11, line 1 to adjust line 0
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # frame 2, row 0, line 0
      de:    "####____"
  #           ^ column 0, interlace.extra-line: The field with the late VSYNC ends with one more
  #             line, so the pulses are evenly spaced.
      vsync: "________"
  - expect:                              # frame 2, row 0, line 1 to row 1, line 1
      de:    "####____"
      vsync: "________"
      times: 3
  - expect:                              # frame 2, row 2
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # frame 2, row 3, line 0
      de:    "________"
      vsync: "########"
  - expect: {de: "________", times: 15}  # frame 2, row 3, line 1 to row 10, line 1
  - expect:                              # frame 2, row 11
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # frame 3, rows 0 to 1
      de:    "####____"
      vsync: "________"
      times: 4
  - expect:                              # frame 3, row 2
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # frame 3, row 3
      de:    "________ ________"
      vsync: "___.#### ####...."
  - expect: {de: "________", times: 14}  # frame 3, rows 4 to 10
  - expect:                              # frame 3, row 11, line 0
      de:    "________"
      vsync: "....____"
  - expect:                              # frame 3, row 11, line 1 to adjust line 0
      de:    "________"
      vsync: "________"
      times: 2
