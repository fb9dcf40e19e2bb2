format: 1
id: display/first-line
about: R6 = 0 shows a frame's first line, and no other.
parts: [hd6845s, mc6845]
rules: [display.first-line]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r7: 3, r9: 1}
steps:
  - expect:
      de: "####____ _*56"
      times: 2
