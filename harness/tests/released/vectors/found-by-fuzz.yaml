format: 1
about: VSYNC lasts as many lines as R3's high four bits say.
parts: [hd6845s]
rules: [vsync.width]
grade: datasheet
origin: recorded
registers: {r0: 3, r3: 0x10, r4: 1}
steps:
  - expect: {vsync: "####_"}
