format: 1
id: interlace/switch-next-line
about: On the HD6845S RA is doubled from the line after interlaced video is switched on, until the
  line after it is switched off.
parts: [hd6845s]
rules: [interlace.switch-next-line]
grade: measured
origin: derived
start: [{settle: 17100, signal: de, value: 1, gap: 240, skip: 911}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 1, r9: 6}
steps:
  - skip: 22
  - write: {r8: 3}        # row 0, line 1, before column 6
  - expect: {ra: "1*10"}  # row 0, line 1, from column 6
  - expect: {ra: "5*16"}  # row 0, line 5
  - expect: {ra: "7*16"}  # row 0, line 7
  - expect: {ra: "1*16"}  # row 1, line 1
  - expect: {ra: "3*6"}   # row 1, line 3
  - write: {r8: 0}        # row 1, line 3, before column 6
  - expect: {ra: "3*10"}  # row 1, line 3, from column 6
  - expect: {ra: "2*16"}  # row 1, line 2
  #               ^ column 0, interlace.switch-next-line: RA is twice the line counter, plus the
  #                 parity, from the line after R8 asks for it. The test against R9 takes in the
  #                 parity at once. Without the latest write to R8, RA would be 5.
  - expect: {ra: "3*16"}  # row 1, line 3
