format: 1
id: vsync/extra-partial-line
about: On the HD6845S a pulse of two lines that starts in mid-line lasts for two more.
parts: [hd6845s]
rules: [vsync.extra-partial-line]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 70
  - write: {r7: 2}
  - expect:
      vsync: "#*10 #*32 _*16"
