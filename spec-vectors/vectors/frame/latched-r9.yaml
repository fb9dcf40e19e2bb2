format: 1
id: frame/latched-r9
about: R9 raised in the middle of the last line comes too late, and the frame ends.
parts: [hd6845s]
rules: [frame.last-line-latch]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r9: 3}  # row 3, line 1, before column 8
  - expect:         # row 3, line 1, from column 8
      ra: "1*8"
      de: "        ________"
  - expect:         # frame 1, row 0, line 0
      ra: "0*16"
      de: "########________"
  - expect:         # frame 1, row 0, line 1
      ra: "1*16"
      de: "########________"
  - expect:         # frame 1, row 0, line 2
      ra: "2*16"
  #        ^ column 0, frame.last-line-latch: Whether a line is the last of the last row is latched
  #          in its columns 0 and 1, and later writes to R4 or R9 do not change that. Without the
  #          write to R9, RA would be 0.
      de: "########________"
