format: 1
id: interlace/video-adjust-by-two
about: Where the adjust has a counter of its own, RA keeps to its field's lines.
parts: [um6845r, sy6845r, mc6845-1, um6845e, sy6845e, r6545]
rules: [interlace.blank-lines]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, um6845e, sy6845e, r6545]
origin: derived
start: [{settle: 9600, signal: de, value: 1, gap: 96, skip: 311}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 3, r6: 2, r7: 3, r8: 3, r9: 7}
steps:
  - skip: 120
  - expect: {ra: "7*8"}  # row 3, line 7
  - expect: {ra: "1*8"}  # adjust line 0
  #               ^ column 0, interlace.blank-lines: RA and the row count by the adjust's rules in
  #                 the extra line, and RA keeps to its field's lines in the adjust of interlaced
  #                 video, except on the gate arrays. Starting from R8 = 0, RA would be 0.
  - expect: {ra: "3*8"}  # adjust line 1
  - expect: {ra: "5*8"}  # adjust line 2
  - expect: {ra: "0*8"}  # frame 1, row 0, line 0
  - expect: {ra: "2*8"}  # frame 1, row 0, line 2
