format: 1
id: interlace/extra-line-after-adjust
about: The extra line comes on top of the adjust lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226]
rules: [interlace.extra-line, adjust.lines]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 1, r6: 2, r7: 3, r8: 1, r9: 3}
steps:
  - expect:
      de: "####____*8 _*72 ####____*8 _*80"
      times: 2
