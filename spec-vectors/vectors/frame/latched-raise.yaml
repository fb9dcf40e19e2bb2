format: 1
id: frame/latched-raise
about: R4 raised in the middle of the last line comes too late, and the frame ends.
parts: [hd6845s]
rules: [frame.last-line-latch]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r4: 5}                              # row 3, line 1, before column 8
  - expect: {de: "        ________"}            # row 3, line 1, from column 8
  - expect: {de: "########________", times: 4}  # frame 1, rows 0 to 1
  - expect: {de: "________________", times: 4}  # frame 1, rows 2 to 3
  - expect: {de: "________________"}            # frame 1, row 4, line 0
  #               ^ column 0, frame.last-line-latch: Whether a line is the last of the last row is
  #                 latched in its columns 0 and 1, and later writes to R4 or R9 do not change that.
  #                 Without the write to R4, DE would be high.
  - expect: {de: "________________", times: 3}  # frame 1, row 4, line 1 to row 5, line 1
  - expect: {de: "########"}                    # frame 2, row 0, line 0
