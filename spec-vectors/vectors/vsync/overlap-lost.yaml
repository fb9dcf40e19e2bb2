format: 1
id: vsync/overlap-lost
about: In frames of 12 lines, every other match of R7 falls inside the pulse and is lost.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [vsync.longer-than-frame, vsync.overlap]
grade: assumed
origin: derived
start: []
registers: {r0: 7, r1: 4, r2: 5, r3: 0x01, r4: 5, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {vsync: "________", times: 6}   # rows 0 to 2
  - expect: {vsync: "########", times: 16}  # row 3, line 0 to frame 1, row 4, line 1
  - expect: {vsync: "________"}             # frame 1, row 5, line 0
  #                  ^ column 0, vsync.longer-than-frame: Pulses that outlast a frame keep the phase
  #                    that the first frame gave them.
  - expect: {vsync: "________", times: 7}   # frame 1, row 5, line 1 to frame 2, row 2, line 1
  - expect: {vsync: "########", times: 16}  # frame 2, row 3, line 0 to frame 3, row 4, line 1
  - expect: {vsync: "________", times: 2}   # frame 3, row 5
