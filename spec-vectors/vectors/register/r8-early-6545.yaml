format: 1
id: register/r8-early-6545
about: On the 6545-1 R8's bits 1, 6 and 7 do nothing.
parts: [r6545-1, mos6545-1]
rules: [register.unused-mode-bits]
grade: datasheet
origin: derived
start: [{settle: 22800, signal: de, value: 1, gap: 164, skip: 639}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0xC2, r9: 19, r11: 1, r15: 2}
steps:
  - expect:               # row 0, line 0
      ra:     "0*8"
      de:     "####____"
      cursor: "__#_____"
  #              ^ column 2, register.unused-mode-bits: The bits of R8 for features that the part
  #                lacks do nothing.
  - expect:               # row 0, line 1
      ra:     "1*8"
      de:     "####____"
      cursor: "__#_____"
  - skip: 112
  - expect: {ra: "16*8"}  # row 0, line 16
  - expect: {ra: "17*8"}  # row 0, line 17
