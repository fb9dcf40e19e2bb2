format: 1
id: interlace/extra-line-counters
about: The extra line counts as one more adjust line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        vl6845]
rules: [interlace.blank-lines]
grade: measured
weaker:
  assumed: [sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, vl6845]
origin: derived
start: [{settle: 5500, signal: de, value: 1, gap: 88, skip: 295}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 2, r6: 2, r7: 3, r8: 1, r9: 3}
steps:
  # A field of 18 lines, and the four rows of the next.
  - skip: 272
  - expect:  # frame 1, adjust line 0
      ma: "16..23"
      ra: "0*8"
  - expect:  # frame 1, adjust line 1
      ma: "16..23"
      ra: "1*8"
  - expect:  # frame 1, adjust line 2
      ma: "16..23"
  #        ^ column 0, interlace.blank-lines: RA and the row count by the adjust's rules in the
  #          extra line, and RA keeps to its field's lines in the adjust of interlaced video, except
  #          on the gate arrays. Starting from R8 = 0, MA would be 0.
      ra: "2*8"
  - expect:  # frame 2, row 0, line 0
      ma: "0..3"
      ra: "0*4"
