format: 1
id: vsync/row-127
about: A VSYNC in the last row of the longest frame runs on into the next frame.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [vsync.position, vsync.width, vsync.fixed-width]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  consensus: [vl6845]
origin: derived
start: [{settle: 4100, signal: de, value: 1, gap: 508, skip: 1023}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 127, r6: 2, r7: 127}
steps:
  - skip: 128
  - expect: {vsync: "________", times: 110}  # rows 16 to 125
  - expect: {vsync: "________"}              # row 126, line 0
  #                  ^ column 0, vsync.position: VSYNC rises on the first clock of the row whose
  #                    number, counted from 0, equals R7. Starting from R7 = 126, VSYNC would be
  #                    high.
  - expect: {vsync: "########", times: 2}    # row 127, line 0 to frame 1, row 0, line 0
  - skip: 112
  - expect: {vsync: "________"}              # frame 1, row 15, line 0
