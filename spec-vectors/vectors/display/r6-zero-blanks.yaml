format: 1
id: display/r6-zero-blanks
about: On the UM6845R, R6 = 0 outside row 0 blanks the display only until R6 is restored.
parts: [um6845r]
rules: [display.r6-zero-blanks]
grade: measured
origin: derived
start: [{settle: 10700, signal: de, value: 1, gap: 72, skip: 319}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 4, r6: 3, r7: 4, r9: 3}
steps:
  - skip: 76
  - write: {r6: 0}                              # row 1, line 0, before column 12
  - expect: {de: "            ____"}            # row 1, line 0, from column 12
  - expect: {de: "________________"}            # row 1, line 1
  - expect: {de: "____________"}                # row 1, line 2
  - write: {r6: 3}                              # row 1, line 2, before column 12
  - expect: {de: "            ____"}            # row 1, line 2, from column 12
  - expect: {de: "########________"}            # row 1, line 3
  #               ^ column 0, display.r6-zero-blanks: Outside row 0, R6 = 0 holds DE low only while
  #                 it stays in the register. Without the latest write to R6, DE would be low.
  - expect: {de: "########________", times: 4}  # row 2
  - expect: {de: "________________"}            # row 3, line 0
