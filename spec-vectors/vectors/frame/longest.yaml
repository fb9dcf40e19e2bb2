format: 1
id: frame/longest
about: The longest frame has 128 rows.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [frame.rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 4100, signal: de, value: 1, gap: 508, skip: 1023}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 127, r6: 2, r7: 3}
steps:
  - expect: {de: "####____", times: 2}    # rows 0 to 1
  - expect: {de: "________", times: 125}  # rows 2 to 126
  - expect: {de: "________"}              # row 127, line 0
  #               ^ column 0, frame.rows: A frame has R4 + 1 rows. Starting from R4 = 126, DE would
  #                 be high.
  - expect: {de: "####____", times: 2}    # frame 1, rows 0 to 1
  - expect: {de: "________", times: 126}  # frame 1, rows 2 to 127
