format: 1
id: interlace/switch-on-odd-line
about: On the UM6845R interlaced video switched on in an odd line of an odd field leaves both odd.
parts: [um6845r]
rules: [interlace.switch-parity]
grade: measured
origin: derived
start: [{settle: 19200, signal: de, value: 1, gap: 272, skip: 1039}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 1, r9: 7}
steps:
  - skip: 22
  - write: {r8: 3}        # row 0, line 1, before column 6
  - expect: {ra: "1*10"}  # row 0, line 1, from column 6
  - expect: {ra: "3*16"}  # row 0, line 3
  #               ^ column 0, interlace.switch-parity: Switching interlaced video on leaves the
  #                 field odd only on an odd line of an odd field. Switching it off takes the field
  #                 from RA's lowest bit. Without the write to R8, RA would be 2.
  - expect: {ra: "5*16"}  # row 0, line 5
  - expect: {ra: "7*16"}  # row 0, line 7
  - skip: 192
  - expect:               # frame 1, row 0, line 0
      ra: "0*8"
      de: "########"
