format: 1
id: register/width-update
about: R18 ignores bits 6 and 7.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [register.width, update.phi2]
grade: datasheet
weaker:
  assumed: [r6545]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x88, r9: 1, r18: 0xD2,
            r19: 0x34}
steps:
  - read: {phi2: 0x1234}  # row 0, line 0, before column 0
  #   ^ register.width: A register keeps only its own bits: seven in R4, R6, R7 and R10, six in R12,
  #     R14 and R18, five in R5, R9 and R11.
