format: 1
id: status/no-update-bit
about: Status bit 7 is 0, even after an access to R31.
parts: [um6845r, sy6845r, r6545-1, mos6545-1]
rules: [status.no-update-bit]
grade: datasheet
weaker:
  assumed: [r6545-1]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 4
  - read: {status: 0, mask: 0x80}  # row 0, line 0, before column 4
  #   ^ status.no-update-bit: Status bit 7 is 0 on a part without transparent addressing.
  - write: {r31: 0}
  - skip: 20
  - read: {status: 0, mask: 0x80}  # row 0, line 1, before column 8
