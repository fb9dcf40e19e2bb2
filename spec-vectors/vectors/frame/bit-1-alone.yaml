format: 1
id: frame/bit-1-alone
about: R8 = 2, which IBM's tables use, is not interlaced.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [frame.rows, row.height, vsync.position]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 2, r9: 1}
steps:
  - expect:
      ra:    "0*8 1*8 .*176"
      de:    "####____*4 _*160"
      vsync: "_*48 #*8 .*136"
      times: 3
