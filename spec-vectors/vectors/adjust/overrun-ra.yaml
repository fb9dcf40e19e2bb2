format: 1
id: adjust/overrun-ra
about: In an adjust that overruns, RA wraps from 31 to 0.
parts: [hd6845s]
rules: [adjust.overrun, adjust.line-counter]
grade: measured
origin: derived
start: [{settle: 6400, signal: de, value: 1, gap: 88, skip: 223}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 6, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 196
  - write: {r5: 3}         # adjust line 4, before column 4
  # The rest of adjust line 4, and lines 5 to 29.
  - skip: 412
  - expect: {ra: "30*16"}  # adjust line 30
  #               ^ column 0, adjust.overrun: R5 lowered below the adjust count is missed: the count
  #                 runs to 31, wraps, and meets R5. Without the write to R5, RA would be 2.
  - expect: {ra: "31*16"}  # adjust line 31
  - expect: {ra: "0*16"}   # adjust line 0
  - expect: {ra: "1*16"}   # adjust line 1
  - expect: {ra: "2*16"}   # adjust line 2
  - expect: {ra: "0*16"}   # frame 1, row 0, line 0
  - expect: {ra: "1*16"}   # frame 1, row 0, line 1
