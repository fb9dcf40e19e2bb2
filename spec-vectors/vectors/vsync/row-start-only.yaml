format: 1
id: vsync/row-start-only
about: On the gate arrays R7 set to the current row in mid-line waits for the next frame.
parts: [ams40489, ams40226]
rules: [vsync.row-start-only]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 70
  - write: {r7: 2}
  - expect:
      vsync: "_*314 _*64 #*32"
