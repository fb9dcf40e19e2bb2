format: 1
id: vsync/width-10
about: R3's bits 5 and 7 give a VSYNC of 10 lines.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [vsync.width]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  consensus: [vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0xA1, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {vsync: "________", times: 6}   # rows 0 to 2
  - expect: {vsync: "########", times: 10}  # rows 3 to 7
  - expect: {vsync: "________"}             # row 8, line 0
  #                  ^ column 0, vsync.width: VSYNC lasts as many lines as R3's high four bits say.
  #                    On the um6845r, VSYNC would be high.
  - expect: {vsync: "________", times: 13}  # row 8, line 1 to frame 1, row 2, line 1
  - expect: {vsync: "########", times: 10}  # frame 1, rows 3 to 7
  - expect: {vsync: "________", times: 8}   # frame 1, rows 8 to 11
