format: 1
id: adjust/wraps-to-row-zero
about: After row 127 the adjust line has the address of one more row, although the row counter is 0.
parts: [um6845r]
rules: [adjust.wraps-to-row-zero]
grade: assumed
origin: derived
start: [{settle: 2200, signal: de, value: 1, gap: 256, skip: 515}]
registers: {r0: 3, r1: 2, r2: 2, r3: 0x11, r4: 127, r5: 1, r6: 2, r7: 3}
steps:
  - skip: 512
  - expect: {ma: "256..259"}  # adjust line 0
  #               ^ column 0, adjust.wraps-to-row-zero: Adjust lines that wrap into row 0 do not
  #                 load the start address.
  - expect: {ma: "0 1"}       # frame 1, row 0, line 0
