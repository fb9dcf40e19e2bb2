format: 1
id: adjust/overrun-by-one
about: R5 set to the number of lines already finished is missed.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, vl6845]
rules: [adjust.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 70600, signal: de, value: 1, gap: 568, skip: 1631}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 2, r5: 6, r6: 1, r7: 2, r9: 31}
steps:
  - skip: 1604
  - write: {r5: 4}                               # adjust line 4, before column 4
  - expect: {de: "    ____________"}             # adjust line 4, from column 4
  - expect: {de: "________________"}             # adjust line 5
  - expect: {de: "________________"}             # adjust line 6
  #               ^ column 0, adjust.overrun: R5 lowered below the adjust count is missed: the count
  #                 runs to 31, wraps, and meets R5. Without the write to R5, DE would be high.
  - expect: {de: "________________", times: 29}  # adjust line 7 to adjust line 3
  - expect: {de: "########"}                     # frame 1, row 0, line 0
