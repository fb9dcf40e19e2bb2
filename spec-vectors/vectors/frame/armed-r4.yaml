format: 1
id: frame/armed-r4
about: On the MC6845 R4 raised in the middle of the last line does not keep the frame from ending.
parts: [mc6845]
rules: [frame.armed]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 115
  - write: {r4: 5}                    # row 3, line 1, before column 3
  - expect: {de: "   _____________"}  # row 3, line 1, from column 3
  - expect:                           # frame 1, row 0, line 0
      ma: "0..7"
  #        ^ column 0, frame.armed: A line that meets R4 and R9 on its first clock is the last of
  #          the last row, whatever is written later. On the um6845r, MA would be 32 (0x20).
      de: "########"
