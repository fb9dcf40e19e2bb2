format: 1
id: hsync/overrun
about: A width lowered below the count is missed, and the pulse lasts 16 clocks more than the new
  width.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
exact: true
registers: {r0: 31, r1: 4, r2: 6, r3: 0x1E, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "______########"}                    # row 0, line 0
  - write: {r3: 0x12}                                    # row 0, line 0, before column 14
  - expect: {hsync: "              ##########________"}  # row 0, line 0, from column 14
  #                                      ^ column 20, hsync.overrun: A width lowered below the
  #                                        pulse's count is missed: the count wraps at 16 and meets
  #                                        it. Without the write to R3, HSYNC would be low.
  - expect: {hsync: "______##____"}                      # row 0, line 1
