format: 1
id: frame/latched-r9
about: R9 raised in the middle of the last line comes too late, and the frame ends.
parts: [hd6845s]
rules: [frame.last-line-latch]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r9: 3}
  - expect:
      ra: "1*8 0*16             1*16             2*16"
      de: "_*8 ########________ ########________ ########________"
