format: 1
id: adjust/line-counter
about: RA runs past R9 in a long adjust.
parts: [hd6845s, ams40489, ams40226]
rules: [adjust.line-counter]
grade: measured
origin: derived
start: [{settle: 3300, signal: de, value: 1, gap: 40, skip: 103}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - expect: {ra: "0*8"}  # adjust line 0
  - expect: {ra: "1*8"}  # adjust line 1
  - expect: {ra: "2*8"}  # adjust line 2
  #               ^ column 0, adjust.line-counter: The line counter itself measures the adjust, so
  #                 RA runs past R9 and the row does not step again. On the um6845r, RA would be 0.
  - expect: {ra: "3*8"}  # adjust line 3
  - expect: {ra: "4*8"}  # adjust line 4
  - expect: {ra: "0*8"}  # frame 1, row 0, line 0
  - expect: {ra: "1*8"}  # frame 1, row 0, line 1
  - expect: {ra: "0*8"}  # frame 1, row 1, line 0
