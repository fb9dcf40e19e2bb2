format: 1
id: display/zero-columns
about: R1 = 0 shows nothing.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [display.zero-columns]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 3200, signal: ra, value: 0, gap: 1, skip: 63, parts: [um6845r, sy6845r, mc6845, hd6845r]},
        {settle: 3200, signal: vsync, value: 1, gap: 1, skip: 15}]
registers: {r0: 7, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "________"}             # row 0, line 0
  #               ^ column 0, display.zero-columns: R1 = 0 shows nothing. On the vl6845, DE would be
  #                 high.
  - expect: {de: "________", times: 15}  # row 0, line 1 to frame 1, row 3, line 1
