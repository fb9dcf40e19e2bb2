format: 1
id: vsync/zero-width
about: A VSYNC width of 0 gives 16 lines.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [vsync.zero-width]
grade: datasheet
weaker:
  measured: [hd6845s, ams40489, ams40226]
  assumed: [sy6545-1, vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x01, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {vsync: "________", times: 6}   # rows 0 to 2
  - expect: {vsync: "########"}             # row 3, line 0
  #                  ^ column 0, vsync.zero-width: A VSYNC width of 0 gives 16 lines.
  - expect: {vsync: "########", times: 15}  # row 3, line 1 to row 10, line 1
  - expect: {vsync: "________", times: 8}   # row 11, line 0 to frame 1, row 2, line 1
  - expect: {vsync: "########", times: 16}  # frame 1, rows 3 to 10
  - expect: {vsync: "________", times: 2}   # frame 1, row 11
