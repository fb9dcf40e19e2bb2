format: 1
id: interlace/stopped-row-pairs
about: On the MC6845, with R6 put out of reach in the field of even lines, that field repeats.
parts: [mc6845, hd6845r]
rules: [interlace.stopped]
grade: measured
weaker:
  assumed: [hd6845r]
origin: derived
start: [{settle: 10300, signal: de, value: 1, gap: 80, skip: 271}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 1, r6: 1, r7: 1, r8: 3, r9: 3}
steps:
  - skip: 140
  - write: {r6: 9}                        # frame 1, row 0, line 0, before column 12
  - skip: 116
  - expect: {ra: "0*16"}                  # frame 2, row 0, line 0
  - expect: {ra: "2*16"}                  # frame 2, row 0, line 2
  #               ^ column 0, interlace.stopped: If R6 is never reached, the same field repeats.
  #                 Without the write to R6, RA would be 1.
  - expect: {ra: "0*16"}                  # frame 2, row 0, line 0
  - expect: {ra: "2*16"}                  # frame 2, row 0, line 2
  - expect: {ra: "0*16 2*16", times: 10}  # frame 2, row 1, line 0 to frame 4, row 1, line 2
