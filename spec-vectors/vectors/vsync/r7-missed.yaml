format: 1
id: vsync/r7-missed
about: R7 moved to a row already gone leaves that frame with no VSYNC.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [vsync.position, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 70
  - write: {r7: 1}                                  # row 2, line 0, before column 6
  - expect: {vsync: "      __________"}             # row 2, line 0, from column 6
  - expect: {vsync: "________________"}             # row 2, line 1
  - expect: {vsync: "________________"}             # row 3, line 0
  #                  ^ column 0, vsync.position: VSYNC rises on the first clock of the row whose
  #                    number, counted from 0, equals R7. Without the write to R7, VSYNC would be
  #                    high.
  - expect: {vsync: "________________", times: 19}  # row 3, line 1 to frame 1, row 0, line 1
  - expect: {vsync: "################", times: 2}   # frame 1, row 1
