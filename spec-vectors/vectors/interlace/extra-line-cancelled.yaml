format: 1
id: interlace/extra-line-cancelled
about: On the MC6845 interlace switched off in the extra line lets RA and the row run on.
parts: [mc6845, hd6845r]
rules: [interlace.extra-line-cancelled]
grade: measured
weaker:
  assumed: [hd6845r]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 80, skip: 271}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - skip: 262
  - write: {r8: 0}  # frame 1, adjust line 0, before column 6
  - skip: 10
  - expect:         # frame 1, row 4, line 1
      ra: "1*16"
  #        ^ column 0, interlace.extra-line-cancelled: Interlace switched off in the extra line
  #          keeps the frame from ending, and the counters run on. Without the write to R8, RA would
  #          be 0.
      de: "________________"
  - expect:         # frame 1, row 5, line 0
      ra: "0*16"
      de: "________________"
