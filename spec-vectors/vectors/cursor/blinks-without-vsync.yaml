format: 1
id: cursor/blinks-without-vsync
about: On the HD6845S the cursor blinks although there is no VSYNC.
parts: [hd6845s]
rules: [field.steps-at-r6, cursor.blink]
grade: measured
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 9, r9: 1, r10: 0x40, r15: 2}
steps:
  - expect:
      cursor: "__#_____ _*56"
      times: 8
  - expect:
      cursor: "_*64"
      times: 8
  - expect:
      cursor: "__#_____"
