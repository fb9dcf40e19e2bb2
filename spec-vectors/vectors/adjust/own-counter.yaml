format: 1
id: adjust/own-counter
about: RA and the address go on in rows through a long adjust.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, vl6845]
rules: [adjust.own-counter]
grade: measured
weaker:
  assumed: [sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
            mos6545-1, vl6845]
origin: derived
start: [{settle: 3300, signal: de, value: 1, gap: 40, skip: 103}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - expect:  # adjust line 0
      ma: "16..23"
      ra: "0*8"
  - expect:  # adjust line 1
      ma: "16..23"
      ra: "1*8"
  - expect:  # adjust line 2
      ma: "20..27"
      ra: "0*8"
  #        ^ column 0, adjust.own-counter: The adjust has a counter of its own, so RA goes on
  #          matching R9 and rows go on counting. On the hd6845s, RA would be 2.
  - expect:  # adjust line 3
      ma: "20..27"
      ra: "1*8"
  - expect:  # adjust line 4
      ma: "24..31"
      ra: "0*8"
  - expect:  # frame 1, row 0, line 0
      ma: "0..7"
      ra: "0*8"
  - expect:  # frame 1, row 0, line 1
      ma: "0..7"
      ra: "1*8"
