format: 1
id: interlace/vsync-across-fields
about: A VSYNC that runs on into the next field keeps the timing that it started with.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226]
rules: [interlace.vsync-placement]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x01, r4: 11, r6: 2, r7: 11, r8: 1, r9: 1}
steps:
  # Fields start at clocks 0, 192 and 392.
  - skip: 128
  - expect:
      vsync: "_*48 #*128 _*68 #*128 _*68 #*8"
