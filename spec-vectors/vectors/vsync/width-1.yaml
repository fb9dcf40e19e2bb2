format: 1
id: vsync/width-1
about: The narrowest VSYNC lasts one line.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [vsync.width]
grade: measured
weaker:
  assumed: [mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {vsync: "________", times: 6}   # rows 0 to 2
  - expect: {vsync: "########"}             # row 3, line 0
  - expect: {vsync: "________"}             # row 3, line 1
  #                  ^ column 0, vsync.width: VSYNC lasts as many lines as R3's high four bits say.
  #                    On the um6845r, VSYNC would be high.
  - expect: {vsync: "________", times: 22}  # row 4, line 0 to frame 1, row 2, line 1
  - expect: {vsync: "########"}             # frame 1, row 3, line 0
  - expect: {vsync: "________", times: 17}  # frame 1, row 3, line 1 to row 11, line 1
