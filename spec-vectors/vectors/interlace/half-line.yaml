format: 1
id: interlace/half-line
about: In lines of eight clocks the late VSYNC starts in column 4, and not in column 3.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226]
rules: [interlace.half-line]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - expect:
      vsync: "_*48 #*8 .*136"
  - expect:
      vsync: "_*48 ____####"
