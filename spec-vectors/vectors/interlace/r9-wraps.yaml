format: 1
id: interlace/r9-wraps
about: In interlaced video R9 = 31 asks for 33 lines, and the row's last line wraps to 0.
parts: [hd6845s]
rules: [interlace.r9-wraps]
grade: assumed
origin: derived
start: [{settle: 34400, signal: de, value: 1, gap: 144, skip: 551}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 31}
steps:
  - skip: 112
  - expect:  # row 0, line 29
      ma: "0..3 .*4"
      ra: "29*8"
  - expect:  # row 0, line 31
      ma: "0..3 .*4"
      ra: "31*8"
  - expect:  # row 1, line 0
      ma: "4..7 .*4"
      ra: "0*8"
  #        ^ column 0, interlace.r9-wraps: In interlaced video an R9 of 31, which the makers forbid,
  #          is followed by a line 0. On the um6845r, RA would be 1.
  - expect:  # row 2, line 1
      ma: "8..11"
      ra: "1*4"
