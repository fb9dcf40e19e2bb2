format: 1
id: frame/latched-lower
about: R4 set to the current row in the middle of its last line comes too late, and the frame
  overruns.
parts: [hd6845s]
rules: [frame.last-line-latch, frame.overrun]
grade: measured
origin: derived
start: [{settle: 6400, signal: de, value: 1, gap: 104, skip: 255}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r4: 3}                              # row 3, line 1, before column 8
  - expect: {de: "        ________"}            # row 3, line 1, from column 8
  - expect: {de: "________________", times: 8}  # rows 4 to 7
  - expect: {de: "________________"}            # row 8, line 0
  #               ^ column 0, frame.last-line-latch: Whether a line is the last of the last row is
  #                 latched in its columns 0 and 1, and later writes to R4 or R9 do not change that.
  #                 Without the write to R4, DE would be high.
  - expect: {de: "________________", times: 3}  # row 8, line 1 to row 9, line 1
