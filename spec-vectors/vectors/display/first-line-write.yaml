format: 1
id: display/first-line-write
about: R6 cleared during a frame's first line lets that line finish.
parts: [hd6845s, mc6845]
rules: [display.first-line]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 2
  - write: {r6: 0}
  - expect:
      de: "###### _*8 _*32"
