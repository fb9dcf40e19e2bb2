format: 1
id: field/blinks-without-r6
about: The cursor blinks although R6 is never reached.
parts: [um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
        ams40489, ams40226]
rules: [field.steps-at-frame-end]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 9, r7: 3, r9: 1, r10: 0x40, r15: 2}
steps:
  - expect:
      cursor: "__#_____ _*56"
      times: 8
  - expect:
      cursor: "_*64"
      times: 8
  - expect:
      cursor: "__#_____"
