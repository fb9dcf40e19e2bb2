format: 1
id: start/not-in-row-0
about: A start address written in row 0 changes nothing in that frame.
parts: [hd6845s, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [start.at-frame, start.at-r1]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 10500, signal: de, value: 1, gap: 72, skip: 255}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 20
  - write: {r13: 0x40}        # row 0, line 1, before column 4
  - expect: {ma: "4..7 .*8"}  # row 0, line 1, from column 4
  - expect: {ma: "0..7 .*8"}  # row 0, line 2
  #               ^ column 0, start.at-frame: A new start address takes effect when the next frame
  #                 starts. On the um6845r, MA would be 64 (0x40).
  - expect: {ma: "0..7 .*8"}  # row 0, line 3
  - expect: {ma: "8..15"}     # row 1, line 0
