format: 1
id: frame/latched-raise
about: R4 raised in the middle of the last line comes too late, and the frame ends.
parts: [hd6845s]
rules: [frame.last-line-latch]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r4: 5}
  - expect:
      de: "_*8 ########________*4 _*128 #*8"
