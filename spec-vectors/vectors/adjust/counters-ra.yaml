format: 1
id: adjust/counters-ra
about: On the MC6845 RA counts 0, 1, 2 through the adjust, whatever MA does there.
parts: [mc6845]
rules: [adjust.counters, adjust.lines]
grade: measured
origin: derived
start: [{settle: 5500, signal: de, value: 1, gap: 48, skip: 151}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 120
  - expect: {ra: "3*8"}  # row 3, line 3
  - expect: {ra: "0*8"}  # adjust line 0
  #               ^ column 0, adjust.counters: RA counts from 0 through the adjust lines, and MA
  #                 goes on as for one more row.
  - expect: {ra: "1*8"}  # adjust line 1
  - expect: {ra: "2*8"}  # adjust line 2
  - expect: {ra: "0*8"}  # frame 1, row 0, line 0
  - expect: {ra: "1*8"}  # frame 1, row 0, line 1
