format: 1
id: cursor/blink-32
about: Cursor mode 11 is lit for 16 fields and dark for 16.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [cursor.blink]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 2, r9: 7, r10: 0x60, r15: 2}
steps:
  - expect:
      cursor: "__#_____ _*248"
      times: 16
  - expect:
      cursor: "_*256"
      times: 16
  - expect:
      cursor: "__#_____ _*248"
      times: 16
  - expect:
      cursor: "_*256"
