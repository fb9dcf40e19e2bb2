format: 1
id: interlace/vsync-delay
about: In interlace sync the first field's VSYNC is on time, and the second's half a line late.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226, vl6845]
rules: [interlace.vsync-delay]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 168, skip: 391}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - expect: {vsync: "________", times: 6}  # rows 0 to 2
  - expect: {vsync: "########", times: 2}  # row 3
  - skip: 112
  - expect: {vsync: "________", times: 8}  # row 11, line 0 to frame 1, row 2, line 1
  - expect: {vsync: "___.####"}            # frame 1, row 3, line 0
  #                  ^ column 0, interlace.vsync-delay: With R8 bit 0 set, every other field's VSYNC
  #                    is half a line late. Starting from R8 = 0, VSYNC would be high.
  - expect: {vsync: "########"}            # frame 1, row 3, line 1
  - expect: {vsync: "###....."}            # frame 1, row 4, line 0
  - skip: 104
  - expect: {vsync: "....____"}            # frame 1, row 11, line 0
  - expect: {vsync: "________"}            # frame 1, row 11, line 1
