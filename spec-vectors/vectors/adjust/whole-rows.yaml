format: 1
id: adjust/whole-rows
about: An R5 of exactly one row adds its lines like any other.
parts: [sy6545-1]
rules: [adjust.whole-rows]
grade: assumed
origin: derived
start: [{settle: 3300, signal: de, value: 1, gap: 28, skip: 79}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 2, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "####____", times: 4}  # rows 0 to 1
  - expect: {de: "________", times: 6}  # row 2, line 0 to adjust line 1
  - expect: {de: "####____"}            # frame 1, row 0, line 0
  #               ^ column 0, adjust.whole-rows: An R5 that is a whole number of rows, which the
  #                 maker forbids, works like any other. Starting from R5 = 3, DE would be low.
  - expect: {de: "####____", times: 3}  # frame 1, row 0, line 1 to row 1, line 1
  - expect: {de: "________", times: 6}  # frame 1, row 2, line 0 to adjust line 1
