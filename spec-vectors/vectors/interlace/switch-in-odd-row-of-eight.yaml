format: 1
id: interlace/switch-in-odd-row-of-eight
about: On the UM6845R, with rows of eight lines, a switch in an odd row leaves RA's lowest bit alone.
parts: [um6845r]
rules: [interlace.switch-parity]
grade: measured
origin: derived
start: [{settle: 19200, signal: de, value: 1, gap: 272, skip: 1039}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 1, r9: 7}
steps:
  - skip: 166
  - write: {r8: 3}        # row 1, line 2, before column 6
  - expect: {ra: "2*10"}  # row 1, line 2, from column 6
  - expect: {ra: "4*16"}  # row 1, line 4
  #               ^ column 0, interlace.switch-parity: Switching interlaced video on leaves the
  #                 field odd only on an odd line of an odd field. Switching it off takes the field
  #                 from RA's lowest bit. Without the write to R8, RA would be 3.
  - expect: {ra: "6*16"}  # row 1, line 6
