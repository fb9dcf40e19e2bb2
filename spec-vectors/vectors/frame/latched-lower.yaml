format: 1
id: frame/latched-lower
about: R4 set to the current row in the middle of its last line comes too late, and the frame
  overruns.
parts: [hd6845s]
rules: [frame.last-line-latch, frame.overrun]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r4: 3}
  - expect:
      de: "_*200"
