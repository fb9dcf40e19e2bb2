format: 1
id: vsync/fixed-width
about: VSYNC lasts 16 lines although R3's high bits say 15.
parts: [um6845r, sy6845r, mc6845, hd6845r]
rules: [vsync.fixed-width]
grade: datasheet
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0xF1, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {vsync: "________", times: 6}   # rows 0 to 2
  - expect: {vsync: "########", times: 15}  # row 3, line 0 to row 10, line 0
  - expect: {vsync: "########"}             # row 10, line 1
  #                  ^ column 0, vsync.fixed-width: VSYNC lasts 16 lines, whatever R3 holds. On the
  #                    hd6845s, VSYNC would be low.
  - expect: {vsync: "________", times: 8}   # row 11, line 0 to frame 1, row 2, line 1
  - expect: {vsync: "########", times: 16}  # frame 1, rows 3 to 10
  - expect: {vsync: "________", times: 2}   # frame 1, row 11
