format: 1
id: display/r6-next-line
about: On the gate arrays R6 set to the current row lets the line finish.
parts: [ams40489, ams40226]
rules: [display.r6-next-line]
grade: measured
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 36, skip: 159}]
registers: {r0: 15, r1: 12, r2: 13, r3: 0x11, r4: 4, r6: 3, r7: 4, r9: 1}
steps:
  - skip: 32
  - expect: {de: "####"}                        # row 1, line 0
  - write: {r6: 1}                              # row 1, line 0, before column 4
  - expect: {de: "    ########____"}            # row 1, line 0, from column 4
  - expect: {de: "________________"}            # row 1, line 1
  #               ^ column 0, display.r6-next-line: R6 set to the current row ends the display when
  #                 the next line starts. Without the write to R6, DE would be high.
  - expect: {de: "________________", times: 6}  # rows 2 to 4
  - expect: {de: "############"}                # frame 1, row 0, line 0
