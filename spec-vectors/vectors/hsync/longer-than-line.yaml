format: 1
id: hsync/longer-than-line
about: A pulse longer than a line swallows the next match, so HSYNC comes on every other line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [hsync.longer-than-line]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 2, r3: 0x1A, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      hsync: "__###### ####____"
      times: 3
