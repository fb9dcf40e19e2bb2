format: 1
id: frame/no-hsync
about: Frames end as usual although R2 is never met.
parts: [mc6845]
rules: [frame.no-hsync]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 99, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "########________", times: 4}  # rows 0 to 1
  - expect: {de: "________________", times: 4}  # rows 2 to 3
  - expect: {de: "########________"}            # frame 1, row 0, line 0
  #               ^ column 0, frame.no-hsync: A line with no HSYNC does not keep the next from being
  #                 the last, whatever an earlier HSYNC found.
  - expect: {de: "########________", times: 3}  # frame 1, row 0, line 1 to row 1, line 1
  - expect: {de: "________________", times: 4}  # frame 1, rows 2 to 3
