format: 1
id: interlace/cancelled-then-adjust
about: On the MC6845 a frame that ran on from its extra line has R5's full adjust when it does end.
parts: [mc6845, hd6845r]
rules: [interlace.extra-line-cancelled, adjust.lines]
grade: measured
weaker:
  assumed: [hd6845r]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 96, skip: 303}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 1, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - skip: 294
  - write: {r8: 0}                              # frame 1, adjust line 1, before column 6
  - skip: 2
  - write: {r4: 9}                              # frame 1, adjust line 1, before column 8
  - skip: 14
  - write: {r4: 5}                              # frame 1, row 5, line 0, before column 6
  - expect: {de: "      __________"}            # frame 1, row 5, line 0, from column 6
  - expect: {de: "________________", times: 2}  # frame 1, row 5, line 1 to adjust line 0
  - expect: {de: "########"}                    # frame 2, row 0, line 0
  #               ^ column 0, interlace.extra-line-cancelled: Interlace switched off in the extra
  #                 line keeps the frame from ending, and the counters run on. Without the latest
  #                 write to R4, DE would be low.
