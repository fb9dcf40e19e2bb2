format: 1
id: interlace/even-r0
about: In lines of nine clocks the late VSYNC starts in column 4 or 5.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226, vl6845]
rules: [interlace.even-r0]
grade: assumed
origin: derived
start: [{settle: 3900, signal: de, value: 1, gap: 190, skip: 440}]
registers: {r0: 8, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - expect: {vsync: "_________", times: 6}  # rows 0 to 2
  - expect: {vsync: "#########", times: 2}  # row 3
  - skip: 126
  - expect: {vsync: "_________", times: 8}  # row 11, line 0 to frame 1, row 2, line 1
  - expect: {vsync: "____.####"}            # frame 1, row 3, line 0
  #                  ^ column 0, interlace.even-r0: With an even R0, R0 / 2 places the late VSYNC
  #                    all the same. On the r6545-1, VSYNC would be high.
  - expect: {vsync: "#########"}            # frame 1, row 3, line 1
  - expect: {vsync: "####....."}            # frame 1, row 4, line 0
  - skip: 117
  - expect: {vsync: ".....____"}            # frame 1, row 11, line 0
  - expect: {vsync: "_________"}            # frame 1, row 11, line 1
