format: 1
id: display/last-character
about: With R1 = R0 + 1 each line is displayed but for its last character.
parts: [hd6845s]
rules: [display.last-character]
grade: assumed
origin: derived
registers: {r0: 7, r1: 8, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      de: "#######_*4 _*32"
      times: 2
