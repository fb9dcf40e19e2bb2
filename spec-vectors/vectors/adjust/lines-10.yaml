format: 1
id: adjust/lines-10
about: R5's bits 1 and 3 add 10 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [adjust.lines]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 18600, signal: de, value: 1, gap: 172, skip: 591}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 0x0A, r6: 2, r7: 3, r9: 15}
steps:
  - expect: {de: "####____", times: 32}  # rows 0 to 1
  - expect: {de: "________", times: 42}  # row 2, line 0 to adjust line 9
  - expect: {de: "####____"}             # frame 1, row 0, line 0
  #               ^ column 0, adjust.lines: R5 more lines follow the last row. Starting from R5 =
  #                 11, DE would be low.
  - expect: {de: "####____", times: 31}  # frame 1, row 0, line 1 to row 1, line 15
  - expect: {de: "________", times: 42}  # frame 1, row 2, line 0 to adjust line 9
