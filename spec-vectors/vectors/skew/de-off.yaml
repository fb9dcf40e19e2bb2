format: 1
id: skew/de-off
about: A display skew of 3 holds DE low.
parts: [hd6845s, mc6845-1, ams40489, ams40226, vl6845]
rules: [skew.off]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [mc6845-1, vl6845]
origin: derived
start: [{settle: 3200, signal: ma, value: 0, gap: 31, skip: 63, parts: [vl6845]},
        {settle: 3200, signal: vsync, value: 1, gap: 1, skip: 15}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x30, r9: 1}
steps:
  - expect: {de: "________"}             # row 0, line 0
  #                ^ column 1, skew.off: A two-bit skew of 3 holds its pin low. On the um6845e, DE
  #                  would be high.
  - expect: {de: "________", times: 15}  # row 0, line 1 to frame 1, row 3, line 1
