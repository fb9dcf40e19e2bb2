format: 1
id: adjust/own-counter-vsync
about: A long adjust reaches row R4 + 2, where R7 can start VSYNC.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, vl6845]
rules: [adjust.own-counter]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 88, skip: 199}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 9, r5: 5, r6: 2, r7: 11, r9: 1}
steps:
  - skip: 128
  - expect: {vsync: "________", times: 6}  # row 8, line 0 to adjust line 1
  - expect: {vsync: "########"}            # adjust line 2
  #                  ^ column 0, adjust.own-counter: The adjust has a counter of its own, so RA goes
  #                    on matching R9 and rows go on counting. On the hd6845s, VSYNC would be low.
  - expect: {vsync: "########"}            # adjust line 3
