format: 1
id: vsync/row-127
about: A VSYNC in the last row of the longest frame runs on into the next frame.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [vsync.position, vsync.width, vsync.fixed-width]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 127, r6: 2, r7: 127}
steps:
  - skip: 128
  - expect:
      vsync: "_*888 #*8 #*8 .*112 _*8"
