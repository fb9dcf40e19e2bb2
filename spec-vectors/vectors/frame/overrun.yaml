format: 1
id: frame/overrun
about: R4 lowered below the row is missed, and the frame runs through row 127 and round to the new
  R4.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [frame.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 4100, signal: de, value: 1, gap: 56, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3}
steps:
  - skip: 84
  - write: {r4: 3}                                # row 5, line 0, before column 4
  # The rest of row 5 and rows 6 to 126, then 127 and 0 to 3 unchecked, then a new frame.
  - expect: {de: "    ____________"}              # row 5, line 0, from column 4
  - expect: {de: "________________", times: 2}    # rows 6 to 7
  - expect: {de: "________________"}              # row 8, line 0
  #               ^ column 0, frame.overrun: R4 lowered below the row is missed: the row counts to
  #                 127, wraps, and meets R4 in the same frame. Without the write to R4, DE would be
  #                 high.
  - expect: {de: "________________", times: 118}  # rows 9 to 126
  - skip: 80
  - expect: {de: "########________", times: 2}    # frame 1, rows 0 to 1
  - expect: {de: "________________", times: 2}    # frame 1, rows 2 to 3
  - expect: {de: "########"}                      # frame 2, row 0, line 0
