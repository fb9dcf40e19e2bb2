format: 1
id: frame/late-raise
about: R4 raised in the middle of the last line lets the frame go on.
parts: [um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
        ams40489, ams40226]
rules: [frame.late-write]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r4: 5}                              # row 3, line 1, before column 8
  - expect: {de: "        ________"}            # row 3, line 1, from column 8
  - expect: {de: "________________"}            # row 4, line 0
  #               ^ column 0, frame.late-write: R4 is compared when a row ends, so a write during
  #                 the last row decides whether the frame ends there. Without the write to R4, DE
  #                 would be high.
  - expect: {de: "________________", times: 3}  # row 4, line 1 to row 5, line 1
  - expect: {de: "########"}                    # frame 1, row 0, line 0
