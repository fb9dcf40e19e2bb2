format: 1
id: line/frozen-row-step
about: On the HD6845S R0 = 0 in row 0's last line steps the row, so that the display ends a row
  early.
parts: [hd6845s]
rules: [line.frozen-row-step]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 16
  - write: {r0: 0}                # row 0, line 1, before column 0
  - expect: {ra: "1", times: 20}  # row 0, line 1 to row 1, line 1
  - write: {r0: 15}               # row 1, line 1, before column 0
  - expect: {ra: "1*16"}          # row 1, line 1
  - expect:                       # row 2, line 0
      ra: "0*8"
  #        ^ column 0, line.frozen-row-step: If R0 becomes 0 in a row's last line, the row steps
  #          once and RA stays. After the last row, that starts an adjust. Without the latest write
  #          to R0, RA would be 1.
      de: "________"
