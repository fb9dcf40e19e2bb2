format: 1
id: vsync/never
about: An R7 beyond the frame is never reached, so there is no VSYNC.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [vsync.position]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 13, r9: 1}
steps:
  - expect: {vsync: "________", times: 22}  # rows 0 to 10
  - expect: {vsync: "________"}             # row 11, line 0
  #                  ^ column 0, vsync.position: VSYNC rises on the first clock of the row whose
  #                    number, counted from 0, equals R7. Starting from R7 = 11, VSYNC would be
  #                    high.
  - expect: {vsync: "________", times: 25}  # row 11, line 1 to frame 1, row 11, line 1
