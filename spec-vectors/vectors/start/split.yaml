format: 1
id: start/split
about: R12 written in one frame and R13 in the next give a frame that starts at the half-written
  address.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [start.at-frame, start.row-zero, start.at-r1]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 36
  - write: {r12: 0x01}                # row 1, line 0, before column 4
  - skip: 92
  - expect: {ma: "0x100..0x107 .*8"}  # frame 1, row 0, line 0
  - skip: 20
  - write: {r13: 0x40}                # frame 1, row 1, line 0, before column 4
  - skip: 92
  - expect: {ma: "0x140..0x147"}      # frame 2, row 0, line 0
  #               ^ column 0, start.at-frame: A new start address takes effect when the next frame
  #                 starts. Without the write to R13, MA would be 256 (0x100).
