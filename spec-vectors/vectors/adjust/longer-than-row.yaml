format: 1
id: adjust/longer-than-row
about: An adjust of more lines than a row has still adds just R5 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [adjust.lines]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 3300, signal: de, value: 1, gap: 40, skip: 103}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "####____", times: 4}  # rows 0 to 1
  - expect: {de: "________", times: 4}  # rows 2 to 3
  - skip: 40
  - expect: {de: "####____"}            # frame 1, row 0, line 0
  #               ^ column 0, adjust.lines: R5 more lines follow the last row. Starting from R5 = 6,
  #                 DE would be low.
  - expect: {de: "####____", times: 3}  # frame 1, row 0, line 1 to row 1, line 1
  - expect: {de: "________", times: 4}  # frame 1, rows 2 to 3
  - skip: 40
  - expect: {de: "####____"}            # frame 2, row 0, line 0
