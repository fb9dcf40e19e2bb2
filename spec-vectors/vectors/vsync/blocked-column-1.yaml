format: 1
id: vsync/blocked-column-1
about: On the HD6845S R7 set to the current row before column 1 gives no VSYNC.
parts: [hd6845s]
rules: [vsync.blocked]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 65
  - write: {r7: 2}
  - expect:
      vsync: "_*63"
