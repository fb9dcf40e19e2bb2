format: 1
id: read/start-hidden
about: R12 and R13 read as 0.
parts: [um6845r, sy6845r, mc6845, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [read.start-hidden]
grade: measured
weaker:
  assumed: [sy6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x15, r13: 0xAA}
steps:
  - read: {r12: 0}  # row 0, line 0, before column 0
  #   ^ read.start-hidden: R12 and R13 are write-only, and read as 0. On the hd6845s, this would
  #     read 0x15.
  - read: {r13: 0}
