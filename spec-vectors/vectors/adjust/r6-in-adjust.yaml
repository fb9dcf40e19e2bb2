format: 1
id: adjust/r6-in-adjust
about: R6 = R4 + 1 ends the display where the adjust starts.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, vl6845]
rules: [adjust.row]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 5500, signal: vsync, value: 1, gap: 1, skip: 55, parts: [hd6845r]},
        {settle: 5500, signal: de, value: 1, gap: 16, skip: 151}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 3, r6: 4, r7: 3, r9: 3}
steps:
  - skip: 120
  - expect: {de: "####____"}            # row 3, line 3
  - expect: {de: "________"}            # adjust line 0
  #               ^ column 0, adjust.row: The adjust lines start in row R4 + 1, which R6 and R7 can
  #                 match. On the ams40489, DE would be high.
  - expect: {de: "________", times: 2}  # adjust lines 1 to 2
  - expect: {de: "####____"}            # frame 1, row 0, line 0
