format: 1
id: machines/pet-8032
about: The Commodore PET 8032's table gives 400 lines of 50 clocks, with an HSYNC that runs into the
  next line.
parts: [r6545-1, mos6545-1]
rules: [frame.rows, line.length, vsync.zero-width]
grade: measured
weaker:
  assumed: [r6545-1]
origin: derived
start: [{settle: 109100, signal: de, value: 1, gap: 3760, skip: 19999}]
registers: {r0: 0x31, r1: 0x28, r2: 0x29, r3: 0x0F, r4: 0x27, r6: 0x19, r7: 0x20, r9: 9, r12: 0x10}
steps:
  - expect:  # row 0, line 0
      ma: "0x1000..0x1027 .*10"
      de: "#*40 _*10"
  - expect:  # row 0, line 1 to row 24, line 8
      de:    "#*40 _*10"
      hsync: "#*6 _*35 #*9"
      vsync: "_*50"
      times: 248
  - expect:  # row 24, line 9
      ma: "0x13C0..0x13E7 .*10"
      ra: "9*50"
      de: "#*40 _*10"
  - expect:  # rows 25 to 31
      de:    "_*50"
      vsync: "_*50"
      times: 70
  - expect:  # row 32, line 0 to row 33, line 5
      de:    "_*50"
      vsync: "#*50"
      times: 16
  - expect:  # row 33, line 6 to row 38, line 9
      de:    "_*50"
      vsync: "_*50"
      times: 54
  - expect:  # row 39, line 0
      de:    "_*50"
  #           ^ column 0, frame.rows: A frame has R4 + 1 rows. Starting from R4 = 38, DE would be
  #             high.
      vsync: "_*50"
  - expect:  # row 39, lines 1 to 9
      de:    "_*50"
      vsync: "_*50"
      times: 9
  - expect:  # frame 1, row 0, line 0
      ma: "0x1000..0x1027"
      ra: "0*40"
      de: "#*40"
