format: 1
id: adjust/set-in-first-line
about: R5 raised from 0 in a frame's first line adds its lines after that frame's last row.
parts: [hd6845s, um6845r, mc6845, ams40489, ams40226]
rules: [adjust.lines]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 134
  - write: {r5: 3}                              # frame 1, row 0, line 0, before column 6
  - skip: 10
  - expect: {de: "########________", times: 3}  # frame 1, row 0, line 1 to row 1, line 1
  - expect: {de: "________________", times: 4}  # frame 1, rows 2 to 3
  - expect: {de: "________________"}            # frame 1, adjust line 0
  #               ^ column 0, adjust.lines: R5 more lines follow the last row. Without the write to
  #                 R5, DE would be high.
  - expect: {de: "________________", times: 2}  # frame 1, adjust lines 1 to 2
  - expect: {de: "########"}                    # frame 2, row 0, line 0
