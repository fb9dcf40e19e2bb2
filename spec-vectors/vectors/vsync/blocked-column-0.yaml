format: 1
id: vsync/blocked-column-0
about: On the HD6845S R7 set to a row just before its first clock gives no VSYNC until the next
  frame.
parts: [hd6845s]
rules: [vsync.blocked]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - write: {r7: 2}
  - expect:
      vsync: "_*320 _*64 #*32"
