format: 1
id: interlace/after-reset
about: Reset in the field of even lines is followed by the field of odd lines.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, r6545, vl6845]
rules: [interlace.first-field]
grade: assumed
origin: derived
start: [{settle: 5400, signal: de, value: 1, gap: 48, skip: 167, parts: [vl6845]},
        {settle: 5400, signal: de, value: 1, gap: 72, skip: 263, parts: [mc6845, hd6845r]},
        {settle: 5400, signal: de, value: 1, gap: 40, skip: 135}]
exact: true
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 3}
steps:
  - skip: 68
  - res: 1               # frame 1, in reset on the um6845r
  - skip: 8
  - res: 0               # frame 2, row 0, line 0 on the um6845r, before column 0
  - expect: {ra: "1*8"}  # frame 2, row 0, line 0 on the um6845r
  #               ^ column 0, interlace.first-field: The first field after power-on or reset is odd.
  #                 Where no rule says otherwise, fields alternate even without interlace, and R8
  #                 applies from the next clock. On the r6545-1, RA would be 0.
  - expect: {ra: "3*8"}  # frame 2, row 0, line 3 on the um6845r
