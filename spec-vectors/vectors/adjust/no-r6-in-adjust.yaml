format: 1
id: adjust/no-r6-in-adjust
about: The gate arrays never reach row R4 + 1, so that R6 leaves the adjust displayed.
parts: [ams40489, ams40226]
rules: [adjust.last-row]
grade: measured
origin: derived
start: [{settle: 5500, signal: vsync, value: 1, gap: 68, skip: 55}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 3, r6: 4, r7: 3, r9: 3}
steps:
  - skip: 120
  - expect: {de: "####____"}            # row 3, line 3
  - expect: {de: "####____"}            # adjust line 0
  #               ^ column 0, adjust.last-row: The row counter stays at R4 through the adjust lines.
  #                 On the hd6845s, DE would be low.
  - expect: {de: "####____", times: 3}  # adjust line 1 to frame 1, row 0, line 0
