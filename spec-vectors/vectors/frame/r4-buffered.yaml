format: 1
id: frame/r4-buffered
about: On the VL6845 R4 lowered in row 1 shortens the next frame, and not this one.
parts: [vl6845]
rules: [frame.r4-buffered]
grade: consensus
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 38
  - write: {r4: 2}              # row 1, line 0, before column 6
  - skip: 58
  - expect: {ma: "24..31 .*8"}  # row 3, line 0
  - skip: 16
  - expect: {ma: "0..7 .*8"}    # frame 1, row 0, line 0
  - skip: 80
  - expect: {ma: "0..7"}        # frame 2, row 0, line 0
  #               ^ column 0, frame.r4-buffered: R4 is read only in row 0, so a later write waits
  #                 for the next frame. Without the write to R4, MA would be 24 (0x18).
