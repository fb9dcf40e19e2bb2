format: 1
id: interlace/vsync-in-display
about: A VSYNC above row R6 is late in the same field as any other.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226, vl6845]
rules: [interlace.vsync-placement]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 168, skip: 391}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 1, r8: 1, r9: 1}
steps:
  - expect: {vsync: "________", times: 2}  # row 0
  - expect: {vsync: "########", times: 2}  # row 1
  - skip: 112
  - expect: {vsync: "________", times: 8}  # row 9, line 0 to frame 1, row 0, line 1
  - expect: {vsync: "___.####"}            # frame 1, row 1, line 0
  #                  ^ column 0, interlace.vsync-placement: A VSYNC has the delay of the field that
  #                    it starts in, wherever in that field it starts. Starting from R8 = 0, VSYNC
  #                    would be high.
  - expect: {vsync: "########"}            # frame 1, row 1, line 1
  - expect: {vsync: "###....."}            # frame 1, row 2, line 0
  - skip: 104
  - expect: {vsync: "....____"}            # frame 1, row 9, line 0
  - expect: {vsync: "________", times: 5}  # frame 1, row 9, line 1 to row 11, line 1
