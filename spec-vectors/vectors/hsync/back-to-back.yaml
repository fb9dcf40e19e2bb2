format: 1
id: hsync/back-to-back
about: R2 moved to the first column after the pulse prolongs it by 16 clocks.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.back-to-back]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
registers: {r0: 31, r1: 4, r2: 6, r3: 0x1A, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 9
  - write: {r2: 16}                                      # row 0, line 0, before column 9
  - expect: {hsync: "         #######################"}  # row 0, line 0, from column 9
  #                                  ^ column 16, hsync.back-to-back: R2 matched on the clock that
  #                                    would end a pulse prolongs it: the count runs on, wraps, and
  #                                    ends it 16 clocks later. Without the write to R2, HSYNC would
  #                                    be low.
  - expect: {hsync: "______"}                            # row 0, line 1
