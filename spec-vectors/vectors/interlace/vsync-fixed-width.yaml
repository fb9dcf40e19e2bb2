format: 1
id: interlace/vsync-fixed-width
about: The late VSYNC still lasts 16 lines.
parts: [um6845r, sy6845r, mc6845, hd6845r]
rules: [interlace.vsync-delay, vsync.fixed-width]
grade: datasheet
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 168, skip: 391}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - expect: {vsync: "________", times: 6}   # rows 0 to 2
  - expect: {vsync: "########", times: 16}  # rows 3 to 10
  - expect: {vsync: "________", times: 8}   # row 11, line 0 to frame 1, row 2, line 1
  - expect: {vsync: "___.####"}             # frame 1, row 3, line 0
  #                  ^ column 0, interlace.vsync-delay: With R8 bit 0 set, every other field's VSYNC
  #                    is half a line late. Starting from R8 = 0, VSYNC would be high.
  - expect: {vsync: "########", times: 15}  # frame 1, row 3, line 1 to row 10, line 1
  - expect: {vsync: "###.____"}             # frame 1, row 11, line 0
  - expect: {vsync: "________"}             # frame 1, row 11, line 1
