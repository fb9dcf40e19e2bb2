format: 1
id: tricks/line-to-line-fails-on-type-1
about: Type 0's way into line-to-line rupture misses R9 on type 1, where RA runs on.
parts: [um6845r]
rules: [row.overrun]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 70
  - write: {r4: 0}             # row 0, line 1, before column 6
  - skip: 394
  # in the frame's last line
  - write: {r9: 0, r13: 0x28}  # row 0, line 7, before column 16
  - skip: 48
  - expect: {ra: "8*64"}       # row 0, line 8
  #               ^ column 0, row.overrun: R9 lowered below the line is missed: the line counts to
  #                 31, wraps, and meets R9 in the same row. Without the write to R9, RA would be 0.
  - expect: {ra: "9*64"}       # row 0, line 9
  - expect: {ra: "10*64"}      # row 0, line 10
