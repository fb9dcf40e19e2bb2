format: 1
id: adjust/cut-short
about: On the gate arrays R5 lowered below the count ends the adjust with that line.
parts: [ams40489, ams40226]
rules: [adjust.cut-short]
grade: measured
origin: derived
start: [{settle: 19400, signal: de, value: 1, gap: 184, skip: 607}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 6, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 580
  - write: {r5: 2}                    # adjust line 4, before column 4
  - expect: {de: "    ____________"}  # adjust line 4, from column 4
  - expect: {de: "########"}          # frame 1, row 0, line 0
  #               ^ column 0, adjust.cut-short: R5 lowered below the adjust count ends the adjust
  #                 with that line. Without the write to R5, DE would be low.
