format: 1
id: frame/latch-column-1-raise
about: R4 raised before column 1 of the last line lets the frame go on.
parts: [hd6845s]
rules: [frame.latch-edge]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 113
  - write: {r4: 5}                              # row 3, line 1, before column 1
  - expect: {de: " _______________"}            # row 3, line 1, from column 1
  - expect: {de: "________________"}            # row 4, line 0
  #               ^ column 0, frame.latch-edge: A write between columns 0 and 1 can still make or
  #                 unmake the last line. Without the write to R4, DE would be high.
  - expect: {de: "________________", times: 3}  # row 4, line 1 to row 5, line 1
  - expect: {de: "########"}                    # frame 1, row 0, line 0
