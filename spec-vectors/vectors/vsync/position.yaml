format: 1
id: vsync/position
about: VSYNC rises on the first clock of row R7, once a frame.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [vsync.position]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  consensus: [vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  # The dots cover the lines where the parts' widths differ.
  - expect: {vsync: "________", times: 6}  # rows 0 to 2
  - expect: {vsync: "########"}            # row 3, line 0
  #                  ^ column 0, vsync.position: VSYNC rises on the first clock of the row whose
  #                    number, counted from 0, equals R7. Starting from R7 = 4, VSYNC would be low.
  - expect: {vsync: "########"}            # row 3, line 1
  - skip: 112
  - expect: {vsync: "________", times: 8}  # row 11, line 0 to frame 1, row 2, line 1
  - expect: {vsync: "########", times: 2}  # frame 1, row 3
  - skip: 112
  - expect: {vsync: "________", times: 2}  # frame 1, row 11
