format: 1
id: vsync/partial-line-of-16
about: A fixed pulse that starts in mid-line ends 15 lines after that one.
parts: [um6845r, sy6845r, mc6845, hd6845r]
rules: [vsync.partial-line]
grade: measured
weaker:
  assumed: [sy6845r, hd6845r]
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 70
  - write: {r7: 2}
  - expect:
      vsync: "#*10 #*240 _*32"
