format: 1
id: row/late-write-ends
about: R9 set to the current line in mid-line makes that line the row's last.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [row.late-write]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 20
  - write: {r9: 1}
  - expect:
      ma: "4..7 .*8 8..15 .*8 8..15"
      ra: "1*12     0*16      1*8"
