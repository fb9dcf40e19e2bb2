format: 1
id: frame/raise-before-last-clock
about: R4 raised just before the frame's last clock still adds a row.
parts: [um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
        ams40489, ams40226]
rules: [frame.write-at-line-end, frame.late-write]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 127
  - write: {r4: 4}
  - expect:
      de: "_*33 #*8"
