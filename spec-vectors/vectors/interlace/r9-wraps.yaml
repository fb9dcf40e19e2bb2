format: 1
id: interlace/r9-wraps
about: In interlaced video R9 = 31 asks for 33 lines, and the row's last line wraps to 0.
parts: [hd6845s]
rules: [interlace.odd-height]
grade: assumed
origin: derived
start: [{settle: 34400, signal: de, value: 1, gap: 144, skip: 551}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 31}
steps:
  - skip: 112
  - expect:  # row 0, line 29
      ma: "0..3 .*4"
      ra: "29*8"
  #        ^ column 0, interlace.odd-height: With an odd number of lines a row, the odd and even
  #          lines change fields from row to row; a part that allows only even heights rounds up. On
  #          the r6545-1, RA would be 14.
  - expect:  # row 0, line 31
      ma: "0..3 .*4"
      ra: "31*8"
  - expect:  # row 1, line 0
      ma: "4..7 .*4"
      ra: "0*8"
  - expect:  # row 2, line 1
      ma: "8..11"
      ra: "1*4"
