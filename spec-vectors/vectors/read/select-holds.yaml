format: 1
id: read/select-holds
about: The address register keeps its value through writes, reads and clocks.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [read.cursor]
grade: datasheet
weaker:
  measured: [hd6845r, ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - select: 15          # row 0, line 0, before column 0
  - data: 0x5A
  - skip: 20
  - read: {data: 0x5A}  # row 1, line 0, before column 4
  #   ^ read.cursor: R14 and R15 read back, with R14's top two bits at 0.
  - data: 0xA5
  - read: {data: 0xA5}
  - read: {data: 0xA5}
