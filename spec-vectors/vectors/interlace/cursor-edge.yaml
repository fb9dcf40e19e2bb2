format: 1
id: interlace/cursor-edge
about: In interlaced video a cursor on lines 3 and 4 shows on line 3 of the odd field, and not on
  line 5.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, ams40489,
        ams40226, vl6845]
rules: [interlace.cursor-edge]
grade: assumed
origin: derived
start: [{settle: 9800, signal: de, value: 1, gap: 136, skip: 519, parts: [mc6845, sy6545-1]},
        {settle: 9800, signal: de, value: 1, gap: 80, skip: 295, parts: [hd6845s, ams40489, ams40226, vl6845]},
        {settle: 9800, signal: de, value: 1, gap: 72, skip: 263}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 7, r10: 3, r11: 4,
            r15: 2}
steps:
  - expect:  # row 0, line 0
      ra:     "1*8"
      cursor: "________"
  - expect:  # row 0, line 3
      ra:     "3*8"
      cursor: "__#_____"
  #              ^ column 2, interlace.cursor-edge: In interlaced video an odd R10 includes its own
  #                line, and an even R11 leaves out the odd line after it. Starting from R10 = 0x04,
  #                CURSOR would be low.
  - expect:  # row 0, line 5
      ra:     "5*8"
      cursor: "________"
