format: 1
id: skew/de-1
about: R8 bit 4 delays DE by a clock, and leaves MA alone.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [skew.de]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 3200, signal: ma, value: 0, gap: 31, skip: 63, parts: [vl6845]},
        {settle: 3200, signal: de, value: 1, gap: 20, skip: 62}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x10, r9: 1}
steps:
  - expect:  # row 0, line 0
      ma: "0..3 .*4"
      de: "_####___"
  #        ^ column 0, skew.de: R8's display skew delays DE, and no other pin, by that many clocks.
  #          On the um6845r, DE would be high.
  - expect:  # row 0, line 1
      ma: "0..3 .*4"
      de: "_####___"
