format: 1
id: hsync/twice-a-line
about: R2 moved to the second column after the pulse gives a second pulse in the same line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.position, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, ams40489,
            ams40226, vl6845]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
registers: {r0: 31, r1: 4, r2: 6, r3: 0x1A, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 9
  - write: {r2: 17}                                      # row 0, line 0, before column 9
  - expect: {hsync: "         #######_##########_____"}  # row 0, line 0, from column 9
  #                                   ^ column 17, hsync.position: HSYNC rises on the clock whose
  #                                     column, counted from 0, equals R2. Without the write to R2,
  #                                     HSYNC would be low.
