format: 1
id: line/frozen-last-line
about: On the HD6845S R0 = 0 in the frame's last line starts an adjust, in which RA counts past R9.
parts: [hd6845s]
rules: [line.frozen-row-step]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 112
  - write: {r0: 0}                # row 3, line 1, before column 0
  - expect: {ra: "1", times: 20}  # row 3, line 1 to adjust line 1
  - write: {r0: 15}               # adjust line 1, before column 0
  - expect: {ra: "1*16"}          # adjust line 1
  - expect: {ra: "2*16"}          # adjust line 2
  #               ^ column 0, line.frozen-row-step: If R0 becomes 0 in a row's last line, the row
  #                 steps once and RA stays. After the last row, that starts an adjust. Without the
  #                 latest write to R0, RA would be 1.
  - expect: {ra: "3*16"}          # adjust line 3
