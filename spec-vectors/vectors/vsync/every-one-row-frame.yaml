format: 1
id: vsync/every-one-row-frame
about: On the gate arrays R4 = R7 = 0 gives a VSYNC in every frame.
parts: [ams40489, ams40226]
rules: [vsync.position]
grade: measured
origin: derived
start: [{settle: 21900, signal: vsync, value: 1, gap: 1, skip: 159}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x01, r6: 1, r9: 19}
steps:
  - expect: {vsync: "########"}             # row 0, line 0
  #                  ^ column 0, vsync.position: VSYNC rises on the first clock of the row whose
  #                    number, counted from 0, equals R7. Starting from R7 = 1, VSYNC would be low.
  - expect: {vsync: "########", times: 15}  # row 0, lines 1 to 15
  - expect: {vsync: "________", times: 4}   # row 0, lines 16 to 19
  - expect: {vsync: "########", times: 16}  # frame 1, row 0, lines 0 to 15
  - expect: {vsync: "________", times: 4}   # frame 1, row 0, lines 16 to 19
  - expect: {vsync: "########", times: 16}  # frame 2, row 0, lines 0 to 15
  - expect: {vsync: "________", times: 4}   # frame 2, row 0, lines 16 to 19
