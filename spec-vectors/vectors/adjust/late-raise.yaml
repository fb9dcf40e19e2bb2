format: 1
id: adjust/late-raise
about: R5 raised in the middle of the last adjust line lets the adjust go on.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [adjust.late-write]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 19300, signal: de, value: 1, gap: 152, skip: 543}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 2, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 536
  - write: {r5: 4}                    # adjust line 1, before column 8
  - expect: {de: "        ________"}  # adjust line 1, from column 8
  - expect: {de: "________________"}  # adjust line 2
  #               ^ column 0, adjust.late-write: R5 is compared when a line ends, so a write in
  #                 mid-line decides whether that line ends the frame. Without the write to R5, DE
  #                 would be high.
  - expect: {de: "________________"}  # adjust line 3
  - expect: {de: "########"}          # frame 1, row 0, line 0
