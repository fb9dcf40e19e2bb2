format: 1
id: line/two-clocks
about: With R0 = 1 rows, frames and addresses count as on longer lines.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [line.tiny]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 1000, signal: de, value: 1, gap: 5, skip: 15}]
registers: {r0: 1, r1: 1, r2: 1, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:  # row 0, line 0
      ma: "0 1"
      ra: "0*2"
      de: "#_"
  - expect:  # row 0, line 1
      ma: "0 1"
  #        ^ column 0, line.tiny: With R0 of 0 or 1, the counters run as they do on longer lines,
  #          but for the rules that name such lines. Starting from R0 = 2, MA would be 2.
      ra: "1*2"
      de: "#_"
  - expect:  # row 1, line 0 to frame 1, row 0, line 1
      ma: "1 2 1 2 2 3 2 3 3 4 3 4 0 1 0 1"
      ra: "0*2 1*2 0*2 1*2 0*2 1*2 0*2 1*2"
      de: "#_  #_  __  __  __  __  #_  #_"
  - expect:  # frame 1, rows 1 to 3
      ma: "1 2 1 2 2 3 2 3 3 4 3 4"
      ra: "0*2 1*2 0*2 1*2 0*2 1*2"
      de: "#_  #_  __  __  __  __"
