format: 1
id: display/r6-zero-in-row-0
about: On the UM6845R, R6 = 0 inside row 0 is a true match, and restoring R6 brings nothing back.
parts: [um6845r]
rules: [display.stays-off, display.zero-rows]
grade: measured
origin: derived
start: [{settle: 10500, signal: de, value: 1, gap: 72, skip: 255}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 12
  - write: {r6: 0}                              # row 0, line 0, before column 12
  - expect: {de: "            ____"}            # row 0, line 0, from column 12
  - expect: {de: "____________"}                # row 0, line 1
  - write: {r6: 2}                              # row 0, line 1, before column 12
  - expect: {de: "            ____"}            # row 0, line 1, from column 12
  #                           ^ column 12, display.stays-off: Once R6 has matched, no write brings
  #                             the display back before the next frame.
  - expect: {de: "________________", times: 6}  # row 0, line 2 to row 1, line 3
