format: 1
id: field/stops-without-r6
about: Where R6 steps the field counter, the blink stops while R6 is out of reach, although VSYNC
  goes on, and then resumes.
parts: [hd6845s, mc6845, hd6845r]
rules: [field.steps-at-r6]
grade: measured
weaker:
  assumed: [mc6845, hd6845r]
origin: derived
start: [{settle: 6200, signal: cursor, value: 1, gap: 639, skip: 4093}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r10: 0x40, r15: 2}
steps:
  - skip: 12
  - write: {r6: 9}                                  # row 0, line 0, before column 12
  - skip: 116
  - expect: {cursor: "__#_____________"}            # frame 1, row 0, line 0
  #                     ^ column 2, field.steps-at-r6: The field counter steps at the R6 match, so
  #                       the blink stops if R6 is never reached.
  - expect: {cursor: "________________", times: 7}  # frame 1, row 0, line 1 to row 3, line 1
  - expect: {cursor: "__#_____________ ________________*7", times: 19}  # frames 2 to 20
  - skip: 12
  - write: {r6: 2}                                  # frame 21, row 0, line 0, before column 12
  - skip: 116
  # That frame stepped the counter to 1, so seven lit fields remain.
  - expect: {cursor: "__#_____________ ________________*7", times: 7}  # frames 22 to 28
  - expect: {cursor: "________________", times: 8}  # frame 29
