format: 1
id: field/blinks-without-r6
about: The cursor blinks although R6 is never reached.
parts: [um6845r, sy6845r, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [field.steps-at-frame-end]
grade: consensus
weaker:
  assumed: [um6845r, sy6845r, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            ams40489, ams40226]
origin: derived
start: [{settle: 3200, signal: cursor, value: 1, gap: 319, skip: 2045}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 9, r7: 3, r9: 1, r10: 0x40, r15: 2}
steps:
  - expect: {cursor: "__#_____"}                       # row 0, line 0
  - expect: {cursor: "________", times: 7}             # row 0, line 1 to row 3, line 1
  - expect: {cursor: "__#_____"}                       # frame 1, row 0, line 0
  #                     ^ column 2, field.steps-at-frame-end: The field counter steps when a frame
  #                       ends, whatever R6 and R7 hold.
  - expect: {cursor: "________", times: 7}             # frame 1, row 0, line 1 to row 3, line 1
  - expect: {cursor: "__#_____ ________*7", times: 6}  # frames 2 to 7
  - expect: {cursor: "________", times: 64}            # frames 8 to 15
  - expect: {cursor: "__#_____"}                       # frame 16, row 0, line 0
