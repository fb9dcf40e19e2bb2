format: 1
id: hsync/whole-line-gap
about: On the HD6845S pulses exactly a line long come on every other line.
parts: [hd6845s]
rules: [hsync.longer-than-line, hsync.gap]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 2, r3: 0x18, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      hsync: "__###### ##______"
      times: 3
