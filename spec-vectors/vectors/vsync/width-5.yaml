format: 1
id: vsync/width-5
about: R3's bits 4 and 6 give a VSYNC of 5 lines.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [vsync.width]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  consensus: [vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x51, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {vsync: "________", times: 6}   # rows 0 to 2
  - expect: {vsync: "########", times: 5}   # row 3, line 0 to row 5, line 0
  - expect: {vsync: "________"}             # row 5, line 1
  #                  ^ column 0, vsync.width: VSYNC lasts as many lines as R3's high four bits say.
  #                    On the um6845r, VSYNC would be high.
  - expect: {vsync: "________", times: 18}  # row 6, line 0 to frame 1, row 2, line 1
  - expect: {vsync: "########", times: 5}   # frame 1, row 3, line 0 to row 5, line 0
  - expect: {vsync: "________", times: 13}  # frame 1, row 5, line 1 to row 11, line 1
