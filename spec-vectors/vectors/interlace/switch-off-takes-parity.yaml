format: 1
id: interlace/switch-off-takes-parity
about: On the UM6845R interlaced video switched off in an odd line leaves the field odd, with no
  extra line.
parts: [um6845r]
rules: [interlace.switch-parity]
grade: measured
origin: derived
start: [{settle: 18700, signal: de, value: 1, gap: 144, skip: 527}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 3, r9: 7}
steps:
  - skip: 22
  - write: {r8: 1}        # row 0, line 3, before column 6
  - expect: {ra: "3*10"}  # row 0, line 3, from column 6
  - expect: {ra: "4*16"}  # row 0, line 4
  #               ^ column 0, interlace.switch-parity: Switching interlaced video on leaves the
  #                 field odd only on an odd line of an odd field. Switching it off takes the field
  #                 from RA's lowest bit. Without the write to R8, RA would be 5.
  - skip: 432
  - expect:               # frame 1, row 0, line 0
      ra: "0*8"
      de: "########"
