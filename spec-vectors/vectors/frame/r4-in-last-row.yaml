format: 1
id: frame/r4-in-last-row
about: On the VL6845 R4 changed in the last row's first line ends the frame with that line.
parts: [vl6845]
rules: [frame.r4-in-last-row]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 102
  - write: {r4: 5}  # row 3, line 0, before column 6
  - skip: 10
  - expect:         # frame 1, row 0, line 0
      ma: "0..7"
  #        ^ column 0, frame.r4-in-last-row: R4 changed in the last row makes that line the last.
  #          Without the write to R4, MA would be 24 (0x18).
      de: "########"
