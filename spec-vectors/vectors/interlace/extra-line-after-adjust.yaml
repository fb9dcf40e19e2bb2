format: 1
id: interlace/extra-line-after-adjust
about: The extra line comes on top of the adjust lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226, vl6845]
rules: [interlace.extra-line, adjust.lines]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, vl6845]
origin: derived
start: [{settle: 5400, signal: de, value: 1, gap: 80, skip: 279}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 1, r6: 2, r7: 3, r8: 1, r9: 3}
steps:
  - expect: {de: "####____", times: 8}   # rows 0 to 1
  - expect: {de: "________", times: 9}   # row 2, line 0 to adjust line 0
  - expect: {de: "####____", times: 8}   # frame 1, rows 0 to 1
  - expect: {de: "________", times: 9}   # frame 1, row 2, line 0 to adjust line 0
  - expect: {de: "________"}             # frame 1, scan line 17
  #               ^ column 0, interlace.extra-line: The field with the late VSYNC ends with one more
  #                 line, so the pulses are evenly spaced. Starting from R8 = 0, DE would be high.
  - expect: {de: "####____", times: 8}   # frame 2, rows 0 to 1
  - expect: {de: "________", times: 9}   # frame 2, row 2, line 0 to adjust line 0
  - expect: {de: "####____", times: 8}   # frame 3, rows 0 to 1
  - expect: {de: "________", times: 10}  # frame 3, scan line 8 to scan line 17
