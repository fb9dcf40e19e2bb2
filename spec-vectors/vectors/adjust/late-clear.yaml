format: 1
id: adjust/late-clear
about: R5 cleared in the middle of the last row's last line ends the frame there.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [adjust.late-write]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 48, skip: 143}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 1, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r5: 0}                    # row 3, line 1, before column 8
  - expect: {de: "        ________"}  # row 3, line 1, from column 8
  - expect: {de: "########"}          # frame 1, row 0, line 0
  #               ^ column 0, adjust.late-write: R5 is compared when a line ends, so a write in
  #                 mid-line decides whether that line ends the frame. Without the write to R5, DE
  #                 would be low.
