format: 1
id: start/row-zero-last-line
about: On the UM6845R a start address written in row 0's last line waits for the next frame.
parts: [um6845r]
rules: [start.row-zero]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 20
  - write: {r13: 0x40}
  - expect:
      ma: "4..7 .*8 8..15 .*88 0x40..0x47"
