format: 1
id: frame/latch-column-0
about: R4 raised before column 0 of the last line lets the frame go on.
parts: [hd6845s]
rules: [frame.rows, register.mid-frame]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 112
  - write: {r4: 5}                              # row 3, line 1, before column 0
  - expect: {de: "________________"}            # row 3, line 1
  - expect: {de: "________________"}            # row 4, line 0
  #               ^ column 0, frame.rows: A frame has R4 + 1 rows. Without the write to R4, DE would
  #                 be high.
  - expect: {de: "________________", times: 3}  # row 4, line 1 to row 5, line 1
  - expect: {de: "########"}                    # frame 1, row 0, line 0
