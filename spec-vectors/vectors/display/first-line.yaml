format: 1
id: display/first-line
about: R6 = 0 shows a frame's first line, and no other.
parts: [hd6845s, mc6845]
rules: [display.one-sample, display.first-line]
grade: assumed
origin: derived
start: [{settle: 3200, signal: vsync, value: 1, gap: 1, skip: 15, parts: [hd6845s]},
        {settle: 3200, signal: ma, value: 0, gap: 31, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r7: 3, r9: 1}
steps:
  - expect: {de: "####____"}            # row 0, line 0
  #               ^ column 0, display.one-sample: Where DE's halves differ, one sample a clock may
  #                 give either. Ours is the first, but for the HD6845S's last character. On the
  #                 um6845r, DE would be low.
  - expect: {de: "________", times: 7}  # row 0, line 1 to row 3, line 1
  - expect: {de: "####____"}            # frame 1, row 0, line 0
  - expect: {de: "________", times: 7}  # frame 1, row 0, line 1 to row 3, line 1
