format: 1
id: interlace/lines-less-two
about: In interlaced video R9 = 2 gives rows of four lines, 1 and 3 in one field and 0 and 2 in the
  next.
parts: [hd6845s, ams40489, ams40226, vl6845]
rules: [interlace.lines-less-two, interlace.video]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 4300, signal: de, value: 1, gap: 40, skip: 135}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - expect: {ra: "1*8"}  # row 0, line 0
  - expect: {ra: "3*8"}  # row 0, line 3
  - expect: {ra: "1*8"}  # row 1, line 1
  - expect: {ra: "3*8"}  # row 1, line 3
  #               ^ column 0, interlace.lines-less-two: In interlaced video a row has R9 + 2 lines,
  #                 shared between the two fields. On the mc6845, RA would be 1.
  - expect: {ra: "1*8"}  # row 2, line 1
  - expect: {ra: "3*8"}  # row 2, line 3
  - expect: {ra: "1*8"}  # row 3, line 1
  - expect: {ra: "3*8"}  # row 3, line 3
  - expect: {ra: "0*8"}  # frame 1, row 0, line 0
  - expect: {ra: "2*8"}  # frame 1, row 0, line 2
  - expect: {ra: "0*8"}  # frame 1, row 1, line 0
  - expect: {ra: "2*8"}  # frame 1, row 1, line 2
  - expect: {ra: "0*8"}  # frame 1, row 2, line 0
  - expect: {ra: "2*8"}  # frame 1, row 2, line 2
  - expect: {ra: "0*8"}  # frame 1, row 3, line 0
  - expect: {ra: "2*8"}  # frame 1, row 3, line 2
