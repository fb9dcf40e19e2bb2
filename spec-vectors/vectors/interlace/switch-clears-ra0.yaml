format: 1
id: interlace/switch-clears-ra0
about: On the UM6845R interlaced video switched on in an even field clears RA's lowest bit a clock
  later.
parts: [um6845r]
rules: [interlace.switch-parity]
grade: measured
origin: derived
start: [{settle: 19200, signal: de, value: 1, gap: 272, skip: 1039}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 1, r9: 7}
steps:
  - skip: 566
  - write: {r8: 3}         # frame 1, row 0, line 3, before column 6
  - expect: {ra: "3 2*9"}  # frame 1, row 0, line 3, from column 6
  #                 ^ column 7, interlace.switch-parity: Switching interlaced video on leaves the
  #                   field odd only on an odd line of an odd field. Switching it off takes the
  #                   field from RA's lowest bit. Without the write to R8, RA would be 3.
  - expect: {ra: "4*16"}   # frame 1, row 0, line 4
