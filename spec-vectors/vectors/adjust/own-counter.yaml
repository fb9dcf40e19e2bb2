format: 1
id: adjust/own-counter
about: RA and the address go on in rows through a long adjust.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1]
rules: [adjust.own-counter]
grade: measured
weaker:
  assumed: [sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
            mos6545-1]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - expect:
      ma: "16..23*2 20..27*2 24..31 0..7*2"
      ra: "0*8 1*8  0*8 1*8  0*8    0*8 1*8"
