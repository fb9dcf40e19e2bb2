format: 1
id: frame/raise-before-last-clock
about: R4 raised just before the frame's last clock still adds a row.
parts: [um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
        ams40489, ams40226]
rules: [frame.write-at-line-end, frame.late-write]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 127
  - write: {r4: 4}                    # row 3, line 1, before column 15
  - expect: {de: "               _"}  # row 3, line 1, from column 15
  - expect: {de: "________________"}  # row 4, line 0
  #               ^ column 0, frame.write-at-line-end: A write to R4 or R9 just before a line's last
  #                 clock counts as an earlier one would, but for the rules that name that clock.
  #                 Without the write to R4, DE would be high.
  - expect: {de: "________________"}  # row 4, line 1
  - expect: {de: "########"}          # frame 1, row 0, line 0
