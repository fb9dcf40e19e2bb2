format: 1
id: line/wrap-to-one-clock
about: On the HD6845S R0 cleared in mid-line steps RA once, after the column has wrapped.
parts: [hd6845s]
rules: [line.wrap-to-short]
grade: assumed
origin: derived
start: [{settle: 10500, signal: de, value: 1, gap: 72, skip: 255}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 6
  # missed, and met when the column wraps
  - write: {r0: 0}                # row 0, line 0, before column 6
  - skip: 251
  - expect: {ra: "1"}             # row 0, line 1
  #               ^ column 0, line.wrap-to-short: A line that wraps to an R0 below 3 steps RA, but
  #                 is otherwise a short line. Without the write to R0, RA would be 0.
  - expect: {ra: "1", times: 39}  # row 0, line 1 to row 0, line 1
