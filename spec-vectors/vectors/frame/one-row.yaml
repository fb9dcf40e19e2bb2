format: 1
id: frame/one-row
about: With R4 = 0 every row is a frame, and starts at the start address.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [frame.rows, start.address]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 4200, signal: ra, value: 0, gap: 1, skip: 23}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r6: 1, r7: 3, r9: 2, r13: 0x20}
steps:
  - expect:  # row 0, line 0
      ma: "0x20..0x23 .*4"
      ra: "0*8"
  - expect:  # row 0, line 1
      ma: "0x20..0x23 .*4"
      ra: "1*8"
  - expect:  # row 0, line 2
      ma: "0x20..0x23 .*4"
      ra: "2*8"
  - expect:  # frame 1, row 0, line 0
      ma: "0x20..0x23 .*4"
  #        ^ column 0, frame.rows: A frame has R4 + 1 rows. Starting from R4 = 1, MA would be 36
  #          (0x24).
      ra: "0*8"
  - expect:  # frame 1, row 0, line 1
      ma: "0x20..0x23 .*4"
      ra: "1*8"
  - expect:  # frame 1, row 0, line 2
      ma: "0x20..0x23 .*4"
      ra: "2*8"
  - expect:  # frame 2, row 0, line 0
      ma: "0x20..0x23 .*4"
      ra: "0*8"
  - expect:  # frame 2, row 0, line 1
      ma: "0x20..0x23 .*4"
      ra: "1*8"
  - expect:  # frame 2, row 0, line 2
      ma: "0x20..0x23 .*4"
      ra: "2*8"
