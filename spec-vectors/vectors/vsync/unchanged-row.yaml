format: 1
id: vsync/unchanged-row
about: With R4 = R7 = 0 the row never changes, so later frames have no VSYNC.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, vl6845]
rules: [vsync.unchanged-row]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 21900, signal: ra, value: 0, gap: 1, skip: 159}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x01, r6: 1, r9: 19}
steps:
  - skip: 160
  - expect: {vsync: "________"}             # frame 1, row 0, line 0
  #                  ^ column 0, vsync.unchanged-row: A new frame that leaves the row counter at 0
  #                    does not match R7 = 0 again. On the ams40489, VSYNC would be high.
  - expect: {vsync: "________", times: 39}  # frame 1, row 0, line 1 to frame 2, row 0, line 19
