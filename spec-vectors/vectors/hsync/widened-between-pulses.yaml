format: 1
id: hsync/widened-between-pulses
about: A width that is raised by one between two pulses applies to the next.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.width, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 56, skip: 159}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 4, r6: 2, r7: 4, r9: 1}
steps:
  - expect: {hsync: "__________##____"}  # row 0, line 0
  - skip: 3
  - write: {r3: 0x13}                    # row 0, line 1, before column 3
  - expect: {hsync: "   _______###___"}  # row 0, line 1, from column 3
  #                              ^ column 12, hsync.width: HSYNC lasts as many clocks as R3's low
  #                                four bits say. Without the write to R3, HSYNC would be low.
  - expect: {hsync: "__________###___"}  # row 1, line 0
