format: 1
id: interlace/switch-in-even-field
about: On the HD6845S interlaced video switched on in a row's last line meets R9 in an even field.
parts: [hd6845s]
rules: [interlace.switch-next-line]
grade: measured
origin: derived
start: [{settle: 17100, signal: de, value: 1, gap: 240, skip: 911}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 1, r9: 6}
steps:
  - skip: 550
  - write: {r8: 3}        # frame 1, row 0, line 6, before column 6
  - expect: {ra: "6*10"}  # frame 1, row 0, line 6, from column 6
  - expect: {ra: "0*16"}  # frame 1, row 1, line 0
  - expect: {ra: "2*16"}  # frame 1, row 1, line 2
  #               ^ column 0, interlace.switch-next-line: RA is twice the line counter, plus the
  #                 parity, from the line after R8 asks for it. The test against R9 takes in the
  #                 parity at once. Without the write to R8, RA would be 1.
