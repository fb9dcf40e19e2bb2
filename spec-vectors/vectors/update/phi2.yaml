format: 1
id: update/phi2
about: With interleaved updates phi2 carries R18 and R19, and phi1 the display's address.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.phi2]
grade: datasheet
weaker:
  assumed: [r6545]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x88, r9: 1, r18: 0x15,
            r19: 0x55}
steps:
  - read: {phi2: 0x1555}  # row 0, line 0, before column 0
  - expect: {ma: "0..7"}  # row 0, line 0
  - read: {phi2: 0x1555}  # row 0, line 0, before column 8
  - write: {r18: 0x2A, r19: 0xAA}
  - skip: 8
  - read: {phi2: 0x2AAA}  # row 0, line 1, before column 0
  #   ^ update.phi2: With R8 bits 3 and 7 set, and only then, MA carries R18 and R19 during phi2 and
  #     the display's address during phi1. Without the write to R19, this would read 0x2A55.
  - expect: {ma: "0..7"}  # row 0, line 1
