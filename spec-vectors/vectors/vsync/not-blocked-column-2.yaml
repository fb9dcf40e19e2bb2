format: 1
id: vsync/not-blocked-column-2
about: On the HD6845S R7 set to the current row before column 2 does start VSYNC.
parts: [hd6845s]
rules: [vsync.mid-row]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 66
  - write: {r7: 2}
  - expect:
      vsync: "#*30"
