format: 1
id: field/one-counter
about: Both blink rates read one counter, so the fast rate chosen in field 10 is dark until field
  16.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [field.blink-phase]
grade: assumed
origin: derived
start: [{settle: 3200, signal: cursor, value: 1, gap: 575, skip: 2045}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r10: 0x60, r15: 2}
steps:
  - skip: 644
  - write: {r10: 0x40}                       # frame 10, row 0, line 0, before column 4
  - skip: 60
  - expect: {cursor: "________"}             # frame 11, row 0, line 0
  #                     ^ column 2, field.blink-phase: The blink starts lit at power-on and after
  #                       reset, and both rates and interlace share one counter. Without the write
  #                       to R10, CURSOR would be high.
  - expect: {cursor: "________", times: 39}  # frame 11, row 0, line 1 to frame 15, row 3, line 1
  - expect: {cursor: "__#_____"}             # frame 16, row 0, line 0
