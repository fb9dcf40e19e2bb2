format: 1
id: adjust/vsync-in-adjust
about: R7 = R4 + 1 starts VSYNC with the adjust.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, vl6845]
rules: [adjust.row]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, vl6845]
origin: derived
start: [{settle: 5500, signal: de, value: 1, gap: 64, skip: 183}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 4, r5: 3, r6: 2, r7: 5, r9: 3}
steps:
  - skip: 128
  - expect: {vsync: "________", times: 4}  # row 4
  - expect: {vsync: "########"}            # adjust line 0
  #                  ^ column 0, adjust.row: The adjust lines start in row R4 + 1, which R6 and R7
  #                    can match. On the ams40489, VSYNC would be low.
  - expect: {vsync: "########"}            # adjust line 1
