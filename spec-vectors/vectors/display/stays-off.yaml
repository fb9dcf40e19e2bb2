format: 1
id: display/stays-off
about: Once R6 has matched, raising it shows nothing more until the next frame.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [display.stays-off]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 72, skip: 191}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 5, r6: 2, r7: 5, r9: 1}
steps:
  - skip: 72
  - write: {r6: 4}                              # row 2, line 0, before column 8
  - expect: {de: "        ________"}            # row 2, line 0, from column 8
  - expect: {de: "________________"}            # row 2, line 1
  #               ^ column 0, display.stays-off: Once R6 has matched, no write brings the display
  #                 back before the next frame. With the write to R6 made 8 clocks sooner, DE would
  #                 be high.
  - expect: {de: "________________", times: 6}  # rows 3 to 5
  - expect: {de: "########________", times: 8}  # frame 1, rows 0 to 3
  - expect: {de: "________________"}            # frame 1, row 4, line 0
