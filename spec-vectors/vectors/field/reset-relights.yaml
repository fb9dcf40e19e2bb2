format: 1
id: field/reset-relights
about: Reset in a dark field starts the blink again, lit.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [field.blink-phase]
grade: assumed
origin: derived
start: [{settle: 3200, signal: cursor, value: 1, gap: 319, skip: 2045}]
exact: true
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r10: 0x40, r15: 2}
steps:
  - skip: 644
  - res: 1                                             # frame 10, in reset
  - skip: 8
  - res: 0                                             # frame 11, row 0, line 0, before column 0
  - expect: {cursor: "__#_____"}                       # frame 11, row 0, line 0
  #                     ^ column 2, field.blink-phase: The blink starts lit at power-on and after
  #                       reset, and both rates and interlace share one counter.
  - expect: {cursor: "________", times: 7}             # frame 11, row 0, line 1 to row 3, line 1
  - expect: {cursor: "__#_____ ________*7", times: 7}  # frames 12 to 18
  - expect: {cursor: "________", times: 8}             # frame 19
