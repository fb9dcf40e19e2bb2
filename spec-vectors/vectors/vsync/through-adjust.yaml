format: 1
id: vsync/through-adjust
about: VSYNC counts the adjust lines, and goes on into the next frame.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [vsync.width, vsync.fixed-width, adjust.lines]
grade: datasheet
weaker:
  measured: [hd6845s, ams40489, ams40226]
  assumed: [sy6545-1, vl6845]
origin: derived
start: [{settle: 5600, signal: de, value: 1, gap: 80, skip: 215}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x01, r4: 5, r5: 3, r6: 2, r7: 5, r9: 3}
steps:
  # Four lines of row 5, three of the adjust and nine of the next frame.
  - skip: 80
  - expect: {vsync: "________", times: 10}  # row 2, line 2 to row 4, line 3
  - expect: {vsync: "########", times: 16}  # row 5, line 0 to frame 1, row 2, line 0
  - expect: {vsync: "________"}             # frame 1, row 2, line 1
  #                  ^ column 0, vsync.width: VSYNC lasts as many lines as R3's high four bits say.
  - expect: {vsync: "________"}             # frame 1, row 2, line 2
