format: 1
id: interlace/vsync-delay
about: In interlace sync the first field's VSYNC is on time, and the second's half a line late.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226]
rules: [interlace.vsync-delay]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - expect:
      vsync: "_*48 #*16 .*112 _*16"
  - expect:
      vsync: "_*51 . #*15 .*113 _*12"
