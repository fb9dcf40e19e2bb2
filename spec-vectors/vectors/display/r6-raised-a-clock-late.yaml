format: 1
id: display/r6-raised-a-clock-late
about: R6 raised just after its row's first clock is too late.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.stays-off]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 56, skip: 159}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 4, r6: 2, r7: 4, r9: 1}
steps:
  - skip: 65
  - write: {r6: 3}                              # row 2, line 0, before column 1
  - expect: {de: " _______________"}            # row 2, line 0, from column 1
  #                ^ column 1, display.stays-off: Once R6 has matched, no write brings the display
  #                  back before the next frame. With the write to R6 made a clock sooner, DE would
  #                  be high.
  - expect: {de: "________________", times: 5}  # row 2, line 1 to row 4, line 1
  - expect: {de: "########"}                    # frame 1, row 0, line 0
