format: 1
id: interlace/vsync-in-display
about: A VSYNC above row R6 is late in the same field as any other.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226]
rules: [interlace.vsync-placement]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 1, r8: 1, r9: 1}
steps:
  - expect:
      vsync: "_*16 #*16 .*112 _*48"
  - expect:
      vsync: "_*20 #*16 .*112 _*44"
