format: 1
id: interlace/sync-same-lines
about: In interlace sync both fields show the same lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226]
rules: [interlace.vsync-delay, row.height]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - expect:
      ra:    "0*8 1*8 0*8 1*8 .*160"
      de:    "####____*4      _*160"
      vsync: "_*32            .*160"
      times: 2
