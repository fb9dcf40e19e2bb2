format: 1
id: update/shared-mode-ra4
about: With R8 bit 3 clear, RA4 stays an address line after a write to R31.
parts: [r6545]
rules: [update.shared-mode]
grade: datasheet
origin: derived
start: [{settle: 22800, signal: de, value: 1, gap: 164, skip: 639}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0xC0, r9: 19}
steps:
  - skip: 120
  - write: {r31: 0}       # row 0, line 15, before column 0
  - expect: {ra: "15*8"}  # row 0, line 15
  #               ^ column 0, update.shared-mode: With R8 bit 3 clear, R31 and R8's bits 6 and 7 do
  #                 nothing.
  - expect: {ra: "16*8"}  # row 0, line 16
  - expect: {ra: "17*8"}  # row 0, line 17
