format: 1
id: line/raised-on-last-column
about: R0 raised just before the last column is in time to lengthen the line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [line.length, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 15
  - write: {r0: 17}       # row 0, line 0, before column 15
  - expect: {ra: "0*3"}   # row 0, line 0, from column 15
  #               ^ column 16, line.length: A scan line lasts R0 + 1 character clocks. Without the
  #                 write to R0, RA would be 1.
  - expect: {ra: "1*18"}  # row 0, line 1
