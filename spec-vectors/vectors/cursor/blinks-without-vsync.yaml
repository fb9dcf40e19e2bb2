format: 1
id: cursor/blinks-without-vsync
about: On the HD6845S the cursor blinks although there is no VSYNC.
parts: [hd6845s, hd6845r, vl6845]
rules: [field.steps-at-r6, cursor.blink]
grade: measured
weaker:
  consensus: [vl6845]
  assumed: [hd6845r]
origin: derived
start: [{settle: 3200, signal: cursor, value: 1, gap: 319, skip: 2045}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 9, r9: 1, r10: 0x40, r15: 2}
steps:
  - expect: {cursor: "__#_____"}                       # row 0, line 0
  - expect: {cursor: "________", times: 7}             # row 0, line 1 to row 3, line 1
  - expect: {cursor: "__#_____"}                       # frame 1, row 0, line 0
  #                     ^ column 2, field.steps-at-r6: The field counter steps at the R6 match, so
  #                       the blink stops if R6 is never reached.
  - expect: {cursor: "________", times: 7}             # frame 1, row 0, line 1 to row 3, line 1
  - expect: {cursor: "__#_____ ________*7", times: 6}  # frames 2 to 7
  - expect: {cursor: "________", times: 64}            # frames 8 to 15
  - expect: {cursor: "__#_____"}                       # frame 16, row 0, line 0
