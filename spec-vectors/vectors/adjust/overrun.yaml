format: 1
id: adjust/overrun
about: R5 lowered below the count is missed, and the adjust lasts 32 lines more than the new R5.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1]
rules: [adjust.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 2, r5: 6, r6: 1, r7: 2, r9: 31}
steps:
  # Three rows of 512 clocks, and into adjust line 4. Lines 5 to 33 follow it.
  - skip: 1604
  - write: {r5: 2}
  - expect:
      de: "_*12 _*464 #*8"
