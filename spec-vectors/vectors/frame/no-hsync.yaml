format: 1
id: frame/no-hsync
about: Frames end as usual although R2 is never met.
parts: [mc6845]
rules: [frame.no-hsync]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 99, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "########________"}            # row 0, line 0
  - expect: {de: "########________"}            # row 0, line 1
  #               ^ column 0, frame.no-hsync: A frame ends as usual even if its first line has no
  #                 HSYNC.
  - expect: {de: "########________", times: 2}  # row 1
  - expect: {de: "________________", times: 4}  # rows 2 to 3
  - expect: {de: "########________", times: 4}  # frame 1, rows 0 to 1
  - expect: {de: "________________", times: 4}  # frame 1, rows 2 to 3
