format: 1
id: vsync/mid-row-last-line
about: R7 set to the current row in that row's last line still starts VSYNC.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1]
rules: [vsync.mid-row]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 80
  - expect:
      vsync: "______"
  - write: {r7: 2}
  - expect:
      vsync: "#*10 #*16"
