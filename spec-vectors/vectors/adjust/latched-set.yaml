format: 1
id: adjust/latched-set
about: R5 set in the middle of the last line adds nothing until the next frame.
parts: [hd6845s]
rules: [adjust.latch]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r5: 1}
  - expect:
      de: "_*8 ########________*4 _*80 #*8"
