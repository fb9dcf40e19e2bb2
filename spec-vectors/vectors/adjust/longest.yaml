format: 1
id: adjust/longest
about: The longest adjust has 31 lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [adjust.lines]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 36400, signal: de, value: 1, gap: 384, skip: 1271}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 31, r6: 2, r7: 3, r9: 31}
steps:
  - expect: {de: "####____", times: 64}  # rows 0 to 1
  - expect: {de: "________", times: 94}  # row 2, line 0 to adjust line 29
  - expect: {de: "________"}             # adjust line 30
  #               ^ column 0, adjust.lines: R5 more lines follow the last row. Starting from R5 =
  #                 30, DE would be high.
  - expect: {de: "####____", times: 64}  # frame 1, rows 0 to 1
  - expect: {de: "________", times: 95}  # frame 1, row 2, line 0 to adjust line 30
