format: 1
id: interlace/switch-in-odd-row
about: On the UM6845R, with rows of seven lines, each switch in an odd row turns RA's lowest bit
  over at once.
parts: [um6845r]
rules: [interlace.switch-parity]
grade: measured
origin: derived
start: [{settle: 17100, signal: de, value: 1, gap: 240, skip: 911}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 1, r9: 6}
steps:
  - skip: 150
  - write: {r8: 3}        # row 1, line 2, before column 6
  - expect: {ra: "3*10"}  # row 1, line 2, from column 6
  - expect: {ra: "5*6"}   # row 1, line 5
  - write: {r8: 0}        # row 1, line 5, before column 6
  - expect: {ra: "4*10"}  # row 1, line 5, from column 6
  #               ^ column 6, interlace.switch-parity: Switching interlaced video on leaves the
  #                 field odd only on an odd line of an odd field. Switching it off takes the field
  #                 from RA's lowest bit. Without the latest write to R8, RA would be 5.
  - expect: {ra: "5*16"}  # row 1, line 5
