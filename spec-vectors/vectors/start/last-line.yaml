format: 1
id: start/last-line
about: A start address written on the last line, after column R1, applies to the next frame.
parts: [hd6845s, um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [start.at-frame, start.row-zero]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 46, skip: 127}]
registers: {r0: 15, r1: 2, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r13: 0x40}         # row 3, line 1, before column 8
  - skip: 8
  - expect: {ma: "0x40 0x41"}  # frame 1, row 0, line 0
  #               ^ column 0, start.at-frame: A new start address takes effect when the next frame
  #                 starts. Without the write to R13, MA would be 0.
