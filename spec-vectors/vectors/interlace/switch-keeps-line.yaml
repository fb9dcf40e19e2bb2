format: 1
id: interlace/switch-keeps-line
about: On the gate arrays interlaced video switched on in line 2 gives even lines, even in an odd
  field.
parts: [ams40489, ams40226]
rules: [interlace.switch-keeps-line]
grade: measured
origin: derived
start: [{settle: 17100, signal: de, value: 1, gap: 240, skip: 911}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 1, r9: 6}
steps:
  - skip: 38
  - write: {r8: 3}        # row 0, line 2, before column 6
  - expect: {ra: "2*10"}  # row 0, line 2, from column 6
  - expect: {ra: "4*16"}  # row 0, line 4
  #               ^ column 0, interlace.switch-keeps-line: Switching interlaced video counts on from
  #                 the current line, whose parity lasts until the frame ends. Without the write to
  #                 R8, RA would be 3.
  - expect: {ra: "6*16"}  # row 0, line 6
  - expect: {ra: "0*16"}  # row 1, line 0
  - expect: {ra: "2*16"}  # row 1, line 2
