format: 1
id: update/no-phi2-in-blanking-mode
about: With R8 bit 7 clear phi2 carries no update address.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.phi2]
grade: datasheet
weaker:
  assumed: [r6545]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x08, r9: 1, r18: 0x15,
            r19: 0x55}
steps:
  - read: {phi2: undriven}  # row 0, line 0, before column 0
  #   ^ update.phi2: With R8 bits 3 and 7 set, and only then, MA carries R18 and R19 during phi2 and
  #     the display's address during phi1.
  - expect: {ma: "0..7"}    # row 0, line 0
