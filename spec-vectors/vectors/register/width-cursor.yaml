format: 1
id: register/width-cursor
about: R10 ignores bit 7, R11 bits 5 to 7, and R12 and R14 bits 6 and 7.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [register.width]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 5400, signal: de, value: 1, gap: 36, skip: 127}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 3, r10: 0x81, r11: 0xE2,
            r12: 0xC1, r14: 0x41, r15: 2}
steps:
  - expect:                       # row 0, line 0
      ma:     "0x100..0x103 .*4"
      cursor: "________"
  - expect: {cursor: "__#_____"}  # row 0, line 1
  #                     ^ column 2, register.width: A register keeps only its own bits: seven in R4,
  #                       R6, R7 and R10, six in R12, R14 and R18, five in R5, R9 and R11. Starting
  #                       from R6 = 0, CURSOR would be low.
  - expect: {cursor: "__#_____"}  # row 0, line 2
  - expect: {cursor: "________"}  # row 0, line 3
