format: 1
id: vsync/position
about: VSYNC rises on the first clock of row R7, once a frame.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [vsync.position]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  # The dots cover the lines where the parts' widths differ.
  - expect:
      vsync: "_*48 #*16 .*112 _*16"
      times: 2
