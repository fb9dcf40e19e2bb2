format: 1
id: interlace/switch-overflows
about: On the HD6845S interlaced video switched on in a row's last line misses R9 in an odd field.
parts: [hd6845s]
rules: [interlace.switch-next-line]
grade: measured
origin: derived
start: [{settle: 17100, signal: de, value: 1, gap: 240, skip: 911}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 1, r9: 6}
steps:
  - skip: 102
  - write: {r8: 3}         # row 0, line 6, before column 6
  - expect: {ra: "6*10"}   # row 0, line 6, from column 6
  - expect: {ra: "15*16"}  # row 0, line 15
  #               ^ column 0, interlace.switch-next-line: RA is twice the line counter, plus the
  #                 parity, from the line after R8 asks for it. The test against R9 takes in the
  #                 parity at once. Without the write to R8, RA would be 0.
  - expect: {ra: "17*16"}  # row 0, line 17
