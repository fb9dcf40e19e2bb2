format: 1
id: hsync/overrun-to-zero
about: A width of 0 written during HSYNC lets the pulse run for 16 clocks.
parts: [hd6845s, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.overrun]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
exact: true
registers: {r0: 31, r1: 4, r2: 6, r3: 0x1A, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "______####"}                        # row 0, line 0
  - write: {r3: 0x10}                                    # row 0, line 0, before column 10
  - expect: {hsync: "          ############__________"}  # row 0, line 0, from column 10
  #                                  ^ column 16, hsync.overrun: A width lowered below the pulse's
  #                                    count is missed: the count wraps at 16 and meets it. Without
  #                                    the write to R3, HSYNC would be low.
