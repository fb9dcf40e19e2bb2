format: 1
id: frame/rows-86
about: R4's bits 0, 2, 4 and 6 give a frame of 86 rows.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [frame.rows]
grade: datasheet
weaker:
  measured: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 340, skip: 687}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 0x55, r6: 2, r7: 3}
steps:
  - expect: {de: "####____", times: 2}   # rows 0 to 1
  - expect: {de: "________", times: 84}  # rows 2 to 85
  - expect: {de: "####____"}             # frame 1, row 0, line 0
  #               ^ column 0, frame.rows: A frame has R4 + 1 rows. Starting from R4 = 86, DE would
  #                 be low.
  - expect: {de: "####____"}             # frame 1, row 1, line 0
  - expect: {de: "________", times: 84}  # frame 1, rows 2 to 85
