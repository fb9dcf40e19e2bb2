format: 1
id: adjust/latch-column-2
about: R5 set before column 2 of the last line is just in time.
parts: [hd6845s]
rules: [adjust.latch-edge]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 114
  - write: {r5: 1}                    # row 3, line 1, before column 2
  - expect: {de: "  ______________"}  # row 3, line 1, from column 2
  - expect: {de: "________________"}  # adjust line 0
  #               ^ column 0, adjust.latch-edge: A write to R5 between columns 1 and 2 is still in
  #                 time for that line. Without the write to R5, DE would be high.
  - expect: {de: "########"}          # frame 1, row 0, line 0
