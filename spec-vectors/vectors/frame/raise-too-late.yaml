format: 1
id: frame/raise-too-late
about: Where the last line is latched, R4 raised just before the frame's last clock adds no row.
parts: [hd6845s, mc6845]
rules: [frame.write-at-line-end]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 127
  - write: {r4: 4}
  - expect:
      de: "_ #*8"
