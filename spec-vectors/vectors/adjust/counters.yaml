format: 1
id: adjust/counters
about: RA counts 0, 1, 2 through the adjust, at the address of one more row, and then the frame
  starts.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [adjust.counters, adjust.lines]
grade: measured
weaker:
  assumed: [sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
            mos6545-1, vl6845]
origin: derived
start: [{settle: 5500, signal: de, value: 1, gap: 48, skip: 151}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 120
  - expect:  # row 3, line 3
      ma: "12..19"
      ra: "3*8"
  - expect:  # adjust line 0
      ma: "16..23"
  #        ^ column 0, adjust.counters: RA counts from 0 through the adjust lines, and MA goes on as
  #          for one more row.
      ra: "0*8"
  - expect:  # adjust line 1
      ma: "16..23"
      ra: "1*8"
  - expect:  # adjust line 2
      ma: "16..23"
      ra: "2*8"
  - expect:  # frame 1, row 0, line 0
      ma: "0..3 .*4"
      ra: "0*8"
  - expect:  # frame 1, row 0, line 1
      ma: "0..3"
      ra: "1*4"
