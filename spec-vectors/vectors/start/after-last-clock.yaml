format: 1
id: start/after-last-clock
about: A start address written just after the frame's last clock misses the first line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [start.at-frame, start.row-zero, start.at-r1]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 128
  - write: {r13: 0x40}    # frame 1, row 0, line 0, before column 0
  - expect: {ma: "0..7"}  # frame 1, row 0, line 0
  #               ^ column 0, start.at-frame: A new start address takes effect when the next frame
  #                 starts. With the write to R13 made 8 clocks sooner, MA would be 64 (0x40).
