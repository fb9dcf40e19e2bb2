format: 1
id: interlace/switch-at-once
about: On the MC6845 RA changes in mid-line as interlaced video is switched on and off.
parts: [mc6845, hd6845r]
rules: [interlace.switch-at-once]
grade: measured
weaker:
  assumed: [hd6845r]
origin: derived
start: [{settle: 19200, signal: de, value: 1, gap: 272, skip: 1039}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 1, r9: 7}
steps:
  - skip: 48
  - expect: {ra: "3*6"}   # row 0, line 3
  - write: {r8: 3}        # row 0, line 3, before column 6
  - expect: {ra: "7*10"}  # row 0, line 3, from column 6
  - expect: {ra: "1*16"}  # row 0, line 1
  - expect: {ra: "3*6"}   # row 0, line 3
  - write: {r8: 0}        # row 0, line 3, before column 6
  - expect: {ra: "5*10"}  # row 0, line 3, from column 6
  #               ^ column 6, interlace.switch-at-once: Switching interlaced video changes RA at
  #                 once, between the line counter and a counter of half rows, and leaves the row's
  #                 length alone. Without the latest write to R8, RA would be 3.
  - expect: {ra: "6*16"}  # row 0, line 6
