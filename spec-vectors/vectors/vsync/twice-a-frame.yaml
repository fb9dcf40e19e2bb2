format: 1
id: vsync/twice-a-frame
about: R7 moved to a later row after the pulse gives a second one in the same frame.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226]
rules: [vsync.position, register.mid-frame]
grade: measured
weaker:
  assumed: [mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 96
  - expect:
      vsync: "#*32 _*6"
  - write: {r7: 6}
  - expect:
      vsync: "_*58 #*32 _*16"
