format: 1
id: adjust/latch-column-1
about: R5 set before column 1 of the last line adds its line to this frame.
parts: [hd6845s]
rules: [adjust.latch]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 113
  - write: {r5: 1}
  - expect:
      de: "_*15 _*16 #*8"
