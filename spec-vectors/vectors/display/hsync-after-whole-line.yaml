format: 1
id: display/hsync-after-whole-line
about: On the MC6845 a line that starts with HSYNC is blank, although the display ran to the end of
  the line before.
parts: [mc6845]
rules: [display.hsync-after-whole-line]
grade: assumed
origin: derived
registers: {r0: 15, r1: 16, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 4
  - write: {r2: 0}
  - expect:
      de: "#*12 _*16"
