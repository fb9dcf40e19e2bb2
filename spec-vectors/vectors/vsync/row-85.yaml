format: 1
id: vsync/row-85
about: R7's bits 0, 2, 4 and 6 put VSYNC in row 85.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [vsync.position]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  consensus: [vl6845]
origin: derived
start: [{settle: 3800, signal: de, value: 1, gap: 412, skip: 831}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 103, r6: 2, r7: 0x55}
steps:
  - expect: {vsync: "________", times: 85}  # rows 0 to 84
  - expect: {vsync: "########"}             # row 85, line 0
  #                  ^ column 0, vsync.position: VSYNC rises on the first clock of the row whose
  #                    number, counted from 0, equals R7. Starting from R7 = 86, VSYNC would be low.
  - expect: {vsync: "########"}             # row 86, line 0
  - skip: 112
  - expect: {vsync: "________", times: 88}  # row 101, line 0 to frame 1, row 84, line 0
  - expect: {vsync: "########", times: 2}   # frame 1, rows 85 to 86
  - skip: 112
  - expect: {vsync: "________", times: 3}   # frame 1, rows 101 to 103
