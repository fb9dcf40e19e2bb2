format: 1
id: line/frozen-row-steps-once
about: On the HD6845S lines of one clock step the row once, and raising R0 after them steps it no further until the line ends.
parts: [hd6845s]
rules: [line.frozen-row-step]
grade: measured
origin: derived
start: [{settle: 6400, signal: de, value: 1, gap: 88, skip: 255}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 3, r7: 5, r9: 1}
steps:
  - skip: 16
  - write: {r0: 0}   # row 0, line 1, before column 0
  - skip: 3
  - write: {r0: 15}  # row 1, line 1, before column 0
  - skip: 16
  - expect:          # row 2, line 0
      ra: "0*16"
  #        ^ column 0, line.frozen-row-step: If R0 becomes 0 in a row's last line, the row steps
  #          once and RA stays. After the last row, that starts an adjust. Without the latest write
  #          to R0, RA would be 1.
      de: "########________"
  - expect:          # row 2, line 1
      ra: "1*16"
      de: "########________"
  - expect:          # row 3, line 0
      ra: "0*8"
      de: "________"
