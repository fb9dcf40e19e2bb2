format: 1
id: register/width-vertical
about: R4, R6 and R7 ignore bit 7, and R5 and R9 ignore bits 5 to 7.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [register.width]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 88, skip: 199}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 0x8B, r5: 0xE1, r6: 0x82, r7: 0x83, r9: 0xE1}
steps:
  # As with R4 = 11, R5 = 1, R6 = 2, R7 = 3 and R9 = 1.
  - expect:                              # row 0, line 0 to row 1, line 0
      ra:    "0*8      1*8      0*8"
      de:    "####____ ####____ ####____"
      vsync: "________ ________ ________"
  - expect:                              # row 1, line 1
      de:    "####____"
      vsync: "________"
  - expect:                              # row 2
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # row 3, line 0
      de:    "________"
      vsync: "########"
  - expect: {de: "________", times: 18}  # row 3, line 1 to adjust line 0
  - expect:                              # frame 1, row 0, line 0
      ra:    "0*8"
  #           ^ column 0, register.width: A register keeps only its own bits: seven in R4, R6, R7
  #             and R10, six in R12, R14 and R18, five in R5, R9 and R11. Starting from R4 = 140, RA
  #             would be 1.
      de:    "####____"
      vsync: "________"
  - expect:                              # frame 1, row 0, line 1 to row 1, line 0
      ra:    "1*8      0*8"
      de:    "####____ ####____"
      vsync: "________ ________"
  - expect:                              # frame 1, row 1, line 1
      de:    "####____"
      vsync: "________"
  - expect:                              # frame 1, row 2
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                              # frame 1, row 3, line 0
      de:    "________"
      vsync: "########"
  - expect: {de: "________", times: 18}  # frame 1, row 3, line 1 to adjust line 0
