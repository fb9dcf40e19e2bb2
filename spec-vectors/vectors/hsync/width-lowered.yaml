format: 1
id: hsync/width-lowered
about: A width lowered to a count still to come shortens that pulse.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.width, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, ams40489,
            ams40226, vl6845]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
registers: {r0: 31, r1: 4, r2: 6, r3: 0x1E, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 9
  - write: {r3: 0x19}                                    # row 0, line 0, before column 9
  - expect: {hsync: "         ######_________________"}  # row 0, line 0, from column 9
  #                                 ^ column 15, hsync.width: HSYNC lasts as many clocks as R3's low
  #                                   four bits say. Without the write to R3, HSYNC would be high.
