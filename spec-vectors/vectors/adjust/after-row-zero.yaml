format: 1
id: adjust/after-row-zero
about: On the UM6845R the adjust after a frame of one row repeats the start address for one row, and
  then moves on.
parts: [um6845r]
rules: [adjust.after-row-zero]
grade: measured
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 16, skip: 39}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r5: 3, r6: 1, r7: 3, r9: 1, r13: 16}
steps:
  - skip: 16
  - expect: {ma: "16..23"}  # adjust line 0
  #               ^ column 0, adjust.after-row-zero: When the adjust follows row 0, each of its
  #                 lines in row 1 loads the start address too. On the hd6845s, MA would be 20
  #                 (0x14).
  - expect: {ma: "16..23"}  # adjust line 1
  - expect: {ma: "20..27"}  # adjust line 2
  - expect: {ma: "16..19"}  # frame 1, row 0, line 0
