format: 1
id: update/shared-mode
about: With R8 bit 3 clear, R31 makes no update, RA4 is an address line, and phi2 carries nothing.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.shared-mode]
grade: datasheet
weaker:
  assumed: [r6545]
origin: derived
start: [{settle: 22800, signal: de, value: 1, gap: 164, skip: 639}]
exact: true
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0xC0, r9: 19, r18: 0x12,
            r19: 0x34}
steps:
  - skip: 128
  - write: {r31: 0}  # row 0, line 16, before column 0
  - read: {phi2: undriven}
  - expect:          # row 0, line 16
      ma: "0..3 .*4"
  #        ^ column 0, update.shared-mode: With R8 bit 3 clear, R31 and R8's bits 6 and 7 do
  #          nothing.
      ra: "16*8"
  - expect:          # row 0, line 17
      ma: "0..3 .*4"
      ra: "17*8"
