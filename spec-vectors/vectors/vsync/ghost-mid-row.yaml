format: 1
id: vsync/ghost-mid-row
about: On the MC6845 a VSYNC started by a write during HSYNC stays hidden, and the next frame's is
  seen.
parts: [mc6845]
rules: [vsync.ghost]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 2, r3: 0x0C, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 70
  - write: {r7: 2}
  - expect:
      vsync: "_*240 .*74 _*64 #*256"
