format: 1
id: reset/first-vsync
about: With R7 = 0, VSYNC rises as soon as reset ends.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [reset.first-vsync]
grade: assumed
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
exact: true
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r9: 1}
steps:
  - skip: 156
  - res: 1                       # in reset
  - skip: 8
  - res: 0                       # frame 1, row 0, line 0, before column 0
  - expect: {vsync: "########"}  # frame 1, row 0, line 0
  #                  ^ column 0, reset.first-vsync: With R7 = 0, VSYNC starts on the first clock
  #                    after reset. Starting from R7 = 1, VSYNC would be low.
  - expect: {vsync: "########"}  # frame 1, row 0, line 1
