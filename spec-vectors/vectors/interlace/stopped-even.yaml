format: 1
id: interlace/stopped-even
about: On the HD6845S, with R6 put out of reach in the field of even lines, that field repeats.
parts: [hd6845s]
rules: [interlace.stopped]
grade: measured
origin: derived
start: [{settle: 8200, signal: de, value: 1, gap: 80, skip: 271}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - skip: 140
  - write: {r6: 9}                        # frame 1, row 0, line 0, before column 12
  - skip: 116
  - expect: {ra: "0*16"}                  # frame 2, row 0, line 0
  - expect: {ra: "2*16"}                  # frame 2, row 0, line 2
  #               ^ column 0, interlace.stopped: If R6 is never reached, the same field repeats.
  #                 Without the write to R6, RA would be 1.
  - expect: {ra: "0*16 2*16", times: 11}  # frame 2, row 1, line 0 to frame 4, row 3, line 2
