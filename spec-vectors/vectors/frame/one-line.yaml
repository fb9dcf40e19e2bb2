format: 1
id: frame/one-line
about: In frames of one line, each line starts at the address written during the line before.
parts: [hd6845s, um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [frame.one-line]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 3900, signal: de, value: 1, gap: 1, skip: 15, parts: [hd6845s, um6845r, ams40489, ams40226]},
        {settle: 3900, signal: hsync, value: 1, gap: 1, skip: 5}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r6: 1, r7: 3}
steps:
  - expect:             # row 0, line 0
      ma: "0x0..0x3"
      de: "####"
  - write: {r13: 0x40}  # row 0, line 0, before column 4
  - expect:             # row 0, line 0, from column 4
      ma: "0x4..0x7 .*8"
      de: "    ####________"
  - expect:             # frame 1, row 0, line 0
      ma: "0x40..0x43"
      de: "####"
  - write: {r13: 0x20}  # frame 1, row 0, line 0, before column 4
  - expect:             # frame 1, row 0, line 0, from column 4
      ma: "0x44..0x47 .*8"
      de: "    ####________"
  - expect:             # frame 2, row 0, line 0
      ma: "0x20..0x27 .*8"
  #        ^ column 0, frame.one-line: With R4, R5 and R9 at 0, every line is a frame, and loads the
  #          start address. Without the latest write to R13, MA would be 64 (0x40).
      de: "########________"
  - expect:             # frame 3, row 0, line 0
      ma: "0x20..0x27"
      de: "########"
