format: 1
id: vsync/again-in-adjust
about: With R7 = R4 the gate arrays start a second VSYNC with the adjust.
parts: [ams40489, ams40226]
rules: [vsync.again-in-adjust]
grade: measured
origin: derived
start: [{settle: 5500, signal: de, value: 1, gap: 48, skip: 151}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 3, r6: 2, r7: 3, r9: 3}
steps:
  - expect: {vsync: "________", times: 12}  # rows 0 to 2
  - expect: {vsync: "########"}             # row 3, line 0
  - expect: {vsync: "________", times: 3}   # row 3, lines 1 to 3
  - expect: {vsync: "########"}             # adjust line 0
  #                  ^ column 0, vsync.again-in-adjust: With R7 = R4, the first adjust line starts
  #                    VSYNC again. On the hd6845s, VSYNC would be low.
  - expect: {vsync: "________", times: 14}  # adjust line 1 to frame 1, row 2, line 3
  - expect: {vsync: "########"}             # frame 1, row 3, line 0
  - expect: {vsync: "________", times: 3}   # frame 1, row 3, lines 1 to 3
  - expect: {vsync: "########"}             # frame 1, adjust line 0
  - expect: {vsync: "________", times: 2}   # frame 1, adjust lines 1 to 2
