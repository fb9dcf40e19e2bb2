format: 1
id: display/r6-zero-unmet
about: With rows of one line, R6 = 0 is never met, and every row is displayed.
parts: [hd6845s, mc6845]
rules: [display.r6-zero-unmet]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r7: 3}
steps:
  - skip: 8
  - expect:
      de: "####____*3"
