format: 1
id: vsync/row-42
about: R7's bits 1, 3 and 5 put VSYNC in row 42.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [vsync.position]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  consensus: [vl6845]
origin: derived
start: [{settle: 3100, signal: de, value: 1, gap: 252, skip: 511}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 63, r6: 2, r7: 0x2A}
steps:
  - expect: {vsync: "________", times: 42}  # rows 0 to 41
  - expect: {vsync: "########"}             # row 42, line 0
  #                  ^ column 0, vsync.position: VSYNC rises on the first clock of the row whose
  #                    number, counted from 0, equals R7. Starting from R7 = 43, VSYNC would be low.
  - expect: {vsync: "########"}             # row 43, line 0
  - skip: 112
  - expect: {vsync: "________", times: 48}  # row 58, line 0 to frame 1, row 41, line 0
  - expect: {vsync: "########", times: 2}   # frame 1, rows 42 to 43
  - skip: 112
  - expect: {vsync: "________", times: 6}   # frame 1, rows 58 to 63
