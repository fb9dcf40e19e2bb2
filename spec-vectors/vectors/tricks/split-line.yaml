format: 1
id: tricks/split-line
about: "Area 5150's split line: lines of 88 and 26 clocks make a frame, so each of the monitor's
  lines has an address of its own."
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [register.mid-frame, start.address]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 40400, signal: de, value: 1, gap: 3568, skip: 7295}]
registers: {r0: 113, r1: 80, r2: 90, r3: 0x0F, r4: 63, r6: 2, r7: 25}
steps:
  - skip: 10
  - write: {r0: 87, r4: 1}                         # row 0, line 0, before column 10
  - skip: 11
  - write: {r2: 2}                                 # row 0, line 0, before column 21
  - skip: 18
  - write: {r12: 0}                                # row 0, line 0, before column 39
  - skip: 10
  - write: {r13: 0x50}                             # row 0, line 0, before column 49
  - skip: 35
  - write: {r1: 1}                                 # row 0, line 0, before column 84
  - skip: 4
  - expect:                                        # row 1, line 0
      de:    "#_____"
      hsync: "__####"
  - write: {r0: 25}                                # row 1, line 0, before column 6
  - expect: {hsync: "      #########"}             # row 1, line 0, from column 6
  - write: {r1: 80}                                # row 1, line 0, before column 15
  - expect: {hsync: "               ##________"}   # row 1, line 0, from column 15
  - write: {r2: 87}                                # row 1, line 0, before column 25
  - expect: {hsync: "                         _"}  # row 1, line 0, from column 25
  - expect:                                        # frame 1, row 0, line 0
      ma: "0x50..0x59"
      de: "##########"
  - write: {r0: 87}                                # frame 1, row 0, line 0, before column 10
  - skip: 11
  - write: {r2: 2}                                 # frame 1, row 0, line 0, before column 21
  - skip: 18
  - write: {r12: 0}                                # frame 1, row 0, line 0, before column 39
  - skip: 10
  - write: {r13: 0xA0}                             # frame 1, row 0, line 0, before column 49
  - skip: 35
  - write: {r1: 1}                                 # frame 1, row 0, line 0, before column 84
  - skip: 4
  - expect:                                        # frame 1, row 1, line 0
      de:    "#_____"
      hsync: "__####"
  - write: {r0: 25}                                # frame 1, row 1, line 0, before column 6
  - expect: {hsync: "      #########"}             # frame 1, row 1, line 0, from column 6
  - write: {r1: 80}                                # frame 1, row 1, line 0, before column 15
  - expect: {hsync: "               ##________"}   # frame 1, row 1, line 0, from column 15
  - write: {r2: 87}                                # frame 1, row 1, line 0, before column 25
  - expect: {hsync: "                         _"}  # frame 1, row 1, line 0, from column 25
  - expect:                                        # frame 2, row 0, line 0
      ma: "0xA0..0xA9"
      de: "##########"
  - write: {r0: 87}                                # frame 2, row 0, line 0, before column 10
  - skip: 11
  - write: {r2: 2}                                 # frame 2, row 0, line 0, before column 21
  - skip: 18
  - write: {r12: 0}                                # frame 2, row 0, line 0, before column 39
  - skip: 10
  - write: {r13: 0xF0}                             # frame 2, row 0, line 0, before column 49
  - skip: 35
  - write: {r1: 1}                                 # frame 2, row 0, line 0, before column 84
  - skip: 4
  - expect:                                        # frame 2, row 1, line 0
      de:    "#_____"
      hsync: "__####"
  - write: {r0: 25}                                # frame 2, row 1, line 0, before column 6
  - expect: {hsync: "      #########"}             # frame 2, row 1, line 0, from column 6
  - write: {r1: 80}                                # frame 2, row 1, line 0, before column 15
  - expect: {hsync: "               ##________"}   # frame 2, row 1, line 0, from column 15
  - write: {r2: 87}                                # frame 2, row 1, line 0, before column 25
  - expect: {hsync: "                         _"}  # frame 2, row 1, line 0, from column 25
  - expect:                                        # frame 3, row 0, line 0
      ma: "0xF0..0xF9"
      de: "##########"
  - write: {r0: 87}                                # frame 3, row 0, line 0, before column 10
  - skip: 11
  - write: {r2: 2}                                 # frame 3, row 0, line 0, before column 21
  - skip: 18
  - write: {r12: 1}                                # frame 3, row 0, line 0, before column 39
  - skip: 10
  - write: {r13: 0x40}                             # frame 3, row 0, line 0, before column 49
  - skip: 35
  - write: {r1: 1}                                 # frame 3, row 0, line 0, before column 84
  - skip: 4
  - expect:                                        # frame 3, row 1, line 0
      de:    "#_____"
      hsync: "__####"
  - write: {r0: 25}                                # frame 3, row 1, line 0, before column 6
  - expect: {hsync: "      #########"}             # frame 3, row 1, line 0, from column 6
  - write: {r1: 80}                                # frame 3, row 1, line 0, before column 15
  - expect: {hsync: "               ##________"}   # frame 3, row 1, line 0, from column 15
  - write: {r2: 87}                                # frame 3, row 1, line 0, before column 25
  - expect: {hsync: "                         _"}  # frame 3, row 1, line 0, from column 25
  - expect: {ma: "0x140..0x149"}                   # frame 4, row 0, line 0
  #               ^ column 0, register.mid-frame: R0 to R9 are not buffered, but for the VL6845's
  #                 R4: the comparators see a write from the next clock. Without the latest write to
  #                 R0, MA would be 346 (0x15A).
