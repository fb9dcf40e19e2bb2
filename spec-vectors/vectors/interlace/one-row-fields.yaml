format: 1
id: interlace/one-row-fields
about: With R4 = R6 = 0, fields of four and five lines alternate.
parts: [hd6845s, mc6845, hd6845r]
rules: [interlace.r6-corner]
grade: assumed
origin: derived
start: [{settle: 5200, signal: ma, value: 0, gap: 11, skip: 71, parts: [hd6845r]},
        {settle: 5200, signal: de, value: 1, gap: 32, skip: 71}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r7: 3, r8: 1, r9: 3}
steps:
  - expect: {ra: "0*8"}  # row 0, line 0
  - expect: {ra: "1*8"}  # row 0, line 1
  - expect: {ra: "2*8"}  # row 0, line 2
  - expect: {ra: "3*8"}  # row 0, line 3
  - expect: {ra: "0*8"}  # frame 1, row 0, line 0
  - expect: {ra: "1*8"}  # frame 1, row 0, line 1
  - expect: {ra: "2*8"}  # frame 1, row 0, line 2
  - expect: {ra: "3*8"}  # frame 1, row 0, line 3
  - expect: {ra: "0*8"}  # frame 1, adjust line 0
  - expect: {ra: "0*8"}  # frame 2, row 0, line 0
  #               ^ column 0, interlace.r6-corner: Fields alternate as usual if R6 is met only in
  #                 the extra line, or if R4 and R6 are both 0. On the r6545-1, RA would be 1.
  - expect: {ra: "1*8"}  # frame 2, row 0, line 1
  - expect: {ra: "2*8"}  # frame 2, row 0, line 2
  - expect: {ra: "3*8"}  # frame 2, row 0, line 3
  - expect: {ra: "0*8"}  # frame 3, row 0, line 0
  - expect: {ra: "1*8"}  # frame 3, row 0, line 1
  - expect: {ra: "2*8"}  # frame 3, row 0, line 2
  - expect: {ra: "3*8"}  # frame 3, row 0, line 3
  - expect: {ra: "0*8"}  # frame 3, adjust line 0
