format: 1
id: tricks/kefrens-bars-fails-on-type-1
about: The BBC's way into Kefrens bars misses R9 on type 1, where RA runs on.
parts: [um6845r]
rules: [row.overrun]
grade: measured
origin: derived
start: [{settle: 223500, signal: de, value: 1, gap: 3632, skip: 39935}]
registers: {r0: 127, r1: 80, r2: 98, r3: 0x28, r4: 38, r6: 32, r7: 34, r9: 7, r12: 6}
steps:
  - skip: 140
  - write: {r4: 0, r6: 1, r7: 127}  # row 0, line 1, before column 12
  - skip: 776
  - write: {r9: 0}                  # row 0, line 7, before column 20
  - skip: 108
  - expect: {ra: "8*128"}           # row 0, line 8
  #               ^ column 0, row.overrun: R9 lowered below the line is missed: the line counts to
  #                 31, wraps, and meets R9 in the same row. Without the write to R9, RA would be 0.
  - expect: {ra: "9*128"}           # row 0, line 9
